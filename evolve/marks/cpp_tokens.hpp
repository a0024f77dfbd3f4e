#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace drover {

struct CppToken {
  enum class Sort : std::uint8_t { word, number, quoted, sign, comment };

  Sort sort = Sort::sign;
  std::string_view text;  ///< Within the source.
  int line = 1;
  bool in_directive = false;
};

using CppTokens = std::span<const CppToken>;

/// Cuts any bytes as a C++ compiler would, before it expands macros. Nothing is an error.
std::vector<CppToken> cpp_tokens(std::string_view source);

/// From the start of the first to the end of the last.
std::string_view text_of(CppTokens tokens);

struct NumberLiteral {
  double value = 0;
  bool is_integer = false;
  std::string suffix{};  ///< Such as "f" or "LL".
};

/// Nothing unless the tokens are one finite number, with or without a sign.
std::optional<NumberLiteral> number_in(CppTokens tokens);

/// The shortest literal of type `double` with this value.
std::string double_literal(double value);

}  // namespace drover
