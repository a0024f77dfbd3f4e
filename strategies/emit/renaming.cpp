#include "strategies/emit/renaming.hpp"

#include <filesystem>

#include "strategies/emit/header_names.hpp"

namespace drover::detail {
namespace {

void add_with_includes(const std::string& path, const std::vector<Reading>& readings,
                       std::set<std::string>& paths) {
  if (!paths.insert(path).second) return;
  for (const Reading& reading : readings) {
    if (reading.path != path) continue;
    for (const std::string& included : reading.includes) add_with_includes(included, readings, paths);
  }
}

/// The words of a header in the user's sight that a macro must leave alone: all of drover's, and of the
/// user's own the primitive, macros, and names such as `std::distance` or `.size`.
void add_fixed_words(const Reading& reading, std::set<std::string>& words) {
  if (reading.includer.empty()) words.insert(std::filesystem::path(reading.path).stem());
  for (const CppLine* line : reading.lines) {
    if (line->keyword() == "define" && !line->arguments().empty())
      words.insert(line->arguments().front().text);
    if (!is_drovers(reading.path)) continue;
    for (const CppToken& token : line->tokens) words.insert(token.text);
  }
  words.merge(names_in(reading.lines).members);
}

}  // namespace

std::string renaming_macros(const std::vector<Reading>& readings, const std::set<std::string>& needed) {
  std::set<std::string> in_sight;
  for (const std::string& path : needed) {
    if (!is_drovers(path)) add_with_includes(path, readings, in_sight);
  }
  if (in_sight.empty()) return {};

  std::set<std::string> users;
  std::set<std::string> drovers;
  std::set<std::string> fixed{"drover", "detail", "primitives", "std", "operator",
                              "final",  "char",   "int",        "long"};
  for (const Reading& reading : readings) {
    if (!needed.contains(reading.path)) continue;
    (is_drovers(reading.path) ? drovers : users).merge(names_in(reading.lines).declared);
    if (in_sight.contains(reading.path)) add_fixed_words(reading, fixed);
  }
  std::string macros;
  for (const std::string& name : users) {
    if (drovers.contains(name) && !fixed.contains(name))
      macros.append("#define ").append(name).append(" own_").append(name).append("\n");
  }
  return macros;
}

}  // namespace drover::detail
