#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "strategies/base/fixed.hpp"

namespace drover::detail {

struct Position {
  int line = 1;
  int column = 1;
};

struct Token {
  enum class Sort : std::uint8_t { word, number, sign, end };

  Sort sort = Sort::end;
  std::string_view text;
  Fixed value;  ///< Of a number.
  Position position;
};

/// Cuts pipeline text into tokens, passing over white space and comments.
class Tokens {
 public:
  Tokens(std::string_view text, std::string file);

  const Token& next() const { return next_; }
  Token take();

  /// Takes the next token if it reads `text`.
  bool take(std::string_view text);

  /// Throws InputError.
  [[noreturn]] void fail(Position position, const std::string& cause) const;
  [[noreturn]] void fail_expecting(const std::string& expected) const;

 private:
  void skip_blanks();
  Token scan();
  Fixed value_of(const Token& token) const;

  std::string_view rest_;
  std::string file_;
  Position position_;
  Token next_;
};

}  // namespace drover::detail
