#include "core/spelling.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace drover::detail {
namespace {

using Lookalikes = std::vector<std::pair<std::string_view, std::vector<std::string_view>>>;

const Lookalikes& lookalikes() {
  static const Lookalikes by_ascii{
      {"", {"\u00ad", "\u200b", "\u200e", "\u200f", "\u2060", "\ufeff"}},
      {" ", {"\u00a0", "\u2002", "\u2003", "\u2007", "\u2009", "\u200a", "\u202f", "\u3000"}},
      {"-", {"\u2010", "\u2011", "\u2012", "\u2013", "\u2014", "\u2015", "\u2212", "\u30fc"}},
      {"'", {"\u2018", "\u2019"}},
      {"\"", {"\u201c", "\u201d", "\u201e"}},
      {"~", {"\u301c", "\u223c"}},
      {",", {"\u3001"}},
      {"..", {"\u2025"}},
      {"...", {"\u2026"}},
      {"*", {"\u00d7", "\u00b7", "\u22c5"}},
      {"u", {"\u00b5", "\u03bc"}}};
  return by_ascii;
}

/// The ASCII for the character that `rest` starts with, and that character's length.
std::pair<std::string, std::size_t> ascii_for(std::string_view rest) {
  const auto byte = [rest](std::size_t at) { return static_cast<unsigned char>(rest[at]); };
  if (rest.size() >= 3 && byte(0) == 0xef) {
    const int point = 0xf000 | (byte(1) & 0x3f) << 6 | (byte(2) & 0x3f);
    if (point >= 0xff01 && point <= 0xff5e) return {{static_cast<char>(point - 0xff01 + '!')}, 3};
  }
  for (const auto& [ascii, forms] : lookalikes()) {
    for (const std::string_view form : forms) {
      if (rest.starts_with(form)) return {std::string(ascii), form.size()};
    }
  }
  return {{rest.front()}, 1};
}

/// Takes the superscript digits that `rest` starts with.
std::string take_superscript(std::string_view& rest) {
  constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string digits;
  for (;;) {
    const auto* digit =
        std::find_if(raised.begin(), raised.end(), [rest](auto form) { return rest.starts_with(form); });
    if (digit == raised.end()) return digits;
    digits += static_cast<char>('0' + (digit - raised.begin()));
    rest.remove_prefix(digit->size());
  }
}

}  // namespace

std::string without_typography(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    if (static_cast<unsigned char>(text.front()) < 0x80) {
      plain += text.front();
      text.remove_prefix(1);
    } else if (const std::string exponent = take_superscript(text); !exponent.empty()) {
      plain += '^' + exponent;
    } else {
      const auto [ascii, length] = ascii_for(text);
      plain += ascii;
      text.remove_prefix(length);
    }
  }
  return plain;
}

std::string plain_spelling(std::string_view text) {
  const std::string folded = without_typography(text);
  const std::string_view plain = trimmed(folded);
  const bool is_quoted =
      plain.size() > 1 && plain.find_first_of("\"'`") == 0 && plain.back() == plain.front();
  return std::string(is_quoted ? trimmed(plain.substr(1, plain.size() - 2)) : plain);
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view spaces = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(spaces), text.size()));
  return text.substr(0, text.find_last_not_of(spaces) + 1);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string replaced(std::string_view text, std::string_view piece, std::string_view replacement) {
  std::string result;
  for (std::size_t at = 0; (at = text.find(piece)) != std::string_view::npos;) {
    result.append(text.substr(0, at)).append(replacement);
    text.remove_prefix(at + piece.size());
  }
  return result.append(text);
}

}  // namespace drover::detail
