#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace drover::detail {

struct CppToken {
  enum class Kind : std::uint8_t { name, number, literal, punctuation };

  Kind kind;
  std::string text;
  bool follows_space = false;  ///< Or a comment.
};

/// A line as the preprocessor sees it, which continuations, comments and raw strings may spread over several.
struct CppLine {
  int number = 1;         ///< Of the first of those.
  std::string written{};  ///< With its comments and layout, in UTF-8 with LF.
  std::vector<CppToken> tokens{};

  bool is_directive() const { return !tokens.empty() && (tokens[0].text == "#" || tokens[0].text == "%:"); }

  /// Such as "include"; empty for a line of plain code.
  std::string_view keyword() const {
    return is_directive() && tokens.size() > 1 ? tokens[1].text : std::string_view();
  }

  /// What follows the keyword.
  std::span<const CppToken> arguments() const {
    return std::span(tokens).subspan(keyword().empty() ? tokens.size() : 2);
  }
};

/// Reads any bytes as GCC and clang do.
std::vector<CppLine> cpp_lines(std::string_view source);

/// The tokens with a space wherever they had any.
std::string spelled(std::span<const CppToken> tokens);

}  // namespace drover::detail
