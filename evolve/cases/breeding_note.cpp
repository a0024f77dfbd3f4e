#include "evolve/cases/breeding_note.hpp"

#include <nlohmann/json.hpp>
#include <sstream>

namespace drover {
namespace {

constexpr std::string_view note_opening = "Bred for ";

std::string as_valid_utf8(const std::string& text) {
  using nlohmann::json;
  return json::parse(json(text).dump(-1, ' ', false, json::error_handler_t::replace)).get<std::string>();
}

}  // namespace

std::string breeding_note(const ChosenCases& cases) {
  return std::string(note_opening) + cases.description() + ".";
}

std::string breeding_line(const std::string& comment) {
  std::istringstream lines(comment);
  for (std::string line; std::getline(lines, line);) {
    // After a backslash, the next line of code would be part of the comment.
    if (line.starts_with("# " + std::string(note_opening)) && line.ends_with('.'))
      return "//" + as_valid_utf8(line.substr(1)) + "\n";
  }
  return "";
}

}  // namespace drover
