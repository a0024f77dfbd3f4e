#include "evolve/cases/breeding_note.hpp"

#include <fmt/format.h>

#include <sstream>

#include "support/decoding.hpp"

namespace drover {
namespace {

constexpr std::string_view note_opening = "Bred for ";

}  // namespace

std::string breeding_note(const ChosenCases& cases) {
  return std::string(note_opening) + cases.description() + ".";
}

std::string result_note(const RunView& run) {
  const ChosenCases cases = run.cases();
  const std::int64_t work = run.result_work();
  if (work == 0)
    return cases.are_the_contests() ? "" : breeding_note(cases) + " Nothing has beaten the start yet.";
  return fmt::format("{} The budget was --work {}, about {:g} ms a case.", breeding_note(cases), work,
                     static_cast<double>(work) / 1000);
}

std::string breeding_line(const std::string& comment) {
  std::istringstream lines(comment);
  for (std::string line; std::getline(lines, line);) {
    // After a backslash, the next line of code would be part of the comment.
    if (line.starts_with("# " + std::string(note_opening)) && line.ends_with('.'))
      return "//" + valid_utf8(line.substr(1)) + "\n";
  }
  return "";
}

}  // namespace drover
