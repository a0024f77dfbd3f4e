#include "evolve/judging/shell_command.hpp"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "support/shell_word.hpp"

namespace drover {
namespace {

constexpr std::string_view word_ends = " \t\r\n;&|()<>";

/// Follows the shell's quoting, a letter at a time.
struct Quoting {
  char open = 0;
  bool is_escaped = false;

  /// Whether the letter is part of the word's value.
  bool take(char letter) {
    if (std::exchange(is_escaped, false)) return true;
    is_escaped = letter == '\\' && open != '\'';
    const bool is_quote = open == 0 ? letter == '\'' || letter == '"' : letter == open;
    if (is_quote) open = open == 0 ? letter : '\0';
    return !is_quote && !is_escaped;
  }
  bool is_bare() const { return open == 0 && !is_escaped; }
};

/// A program's bare name is a path only if such a program is here.
std::string absolute_word(const std::string& typed, const std::string& value, bool is_program) {
  const bool is_search_path = value.starts_with("-I") || value.starts_with("-L");
  for (const std::size_t start : {std::size_t{0}, is_search_path ? 2 : value.find('=') + 1}) {
    const std::filesystem::path path = value.substr(start);
    std::error_code none;
    if (path.is_absolute() || !exists(path, none) || (start > 0 && !value.starts_with('-'))) continue;
    if (is_program && !path.has_parent_path() &&
        (is_directory(path, none) || access(path.c_str(), X_OK) != 0))
      continue;
    return shell_word(value.substr(0, start) + absolute(path).lexically_normal().string());
  }
  return typed;
}

}  // namespace

std::string with_absolute_paths(const std::string& command) {
  std::string result;
  std::string typed;
  std::string value;
  Quoting quoting;
  bool is_program = true;
  for (const char letter : command + ' ') {
    if (!quoting.is_bare() || word_ends.find(letter) == std::string::npos) {
      typed += letter;
      if (quoting.take(letter)) value += letter;
      continue;
    }
    // The 2 of `2>` is no name.
    const bool is_descriptor = typed.size() == 1 && (letter == '>' || result.ends_with(">&"));
    result += (is_descriptor ? typed : absolute_word(typed, value, is_program)) + letter;
    is_program =
        (is_program && typed.empty()) || std::string_view(";&|(\n").find(letter) != std::string::npos;
    typed = value = "";
  }
  result += typed;
  result.pop_back();
  return result;
}

std::string with_places_filled(const std::string& command, const std::map<std::string, std::string>& paths) {
  std::string result;
  Quoting quoting;
  for (std::string_view rest = command; !rest.empty();) {
    const auto place = std::find_if(paths.begin(), paths.end(),
                                    [&](const auto& one) { return rest.starts_with(one.first); });
    if (place == paths.end()) {
      quoting.take((result += rest[0]).back());
      rest.remove_prefix(1);
      continue;
    }
    const std::string open(quoting.open == 0 ? 0 : 1, quoting.open);
    result.append(open).append(shell_word(place->second)).append(open);
    rest.remove_prefix(place->first.size());
  }
  return result;
}

}  // namespace drover
