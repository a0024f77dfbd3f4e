#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace drover::detail {

struct CppToken {
  std::string text;
  bool follows_space = false;  ///< Or a comment.
};

/// A line as the preprocessor sees it, which continuations, comments and raw strings may spread over several.
struct CppLine {
  std::string written{};  ///< With its comments and layout, in UTF-8 with LF.
  std::vector<CppToken> tokens{};

  /// Such as "include"; empty for a line of plain code.
  std::string_view directive() const {
    return tokens.size() > 1 && tokens[0].text == "#" ? tokens[1].text : std::string_view();
  }

  /// What follows the directive's name.
  std::span<const CppToken> arguments() const {
    return std::span(tokens).subspan(directive().empty() ? tokens.size() : 2);
  }
};

/// Splits a source in UTF-8 or CP932, with any line ends, into lines and tokens.
std::vector<CppLine> cpp_lines(std::string_view source);

/// The tokens with `space` wherever they had any.
std::string spelled(std::span<const CppToken> tokens, std::string_view space = " ");

}  // namespace drover::detail
