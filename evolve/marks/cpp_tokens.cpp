#include "evolve/marks/cpp_tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <cctype>
#include <charconv>

namespace drover {
namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
constexpr std::array<std::string_view, 20> long_signs{
    "<<=", ">>=", "<=>", "==", "!=", "<=", ">=", "+=", "-=", "*=",
    "/=",  "%=",  "&=",  "|=", "^=", "->", "::", "&&", "++", "--"};

bool is_figure(char letter) { return letter >= '0' && letter <= '9'; }

bool is_in_word(char letter) {
  const auto byte = static_cast<unsigned char>(letter);
  return std::isalnum(byte) != 0 || letter == '_' || letter == '$' || byte >= 0x80;
}

/// The length of the line end at the start of `text`, or 0.
std::size_t line_end(std::string_view text) {
  return text.starts_with("\r\n") ? 2 : text.starts_with('\n') || text.starts_with('\r') ? 1 : 0;
}

/// The same for a backslash that joins two lines.
std::size_t splice(std::string_view text) {
  return text.starts_with('\\') && line_end(text.substr(1)) > 0 ? 1 + line_end(text.substr(1)) : 0;
}

std::size_t length_through(std::string_view text, const std::string& closing, std::size_t from) {
  const std::size_t found = text.find(closing, from);
  return found == std::string_view::npos ? text.size() : found + closing.size();
}

/// Of a string, a character or a line's comment. A quote that is not closed ends with its line.
std::size_t length_in_line(std::string_view text) {
  const bool is_quoted = text[0] != '/';
  for (std::size_t at = 1; at < text.size();) {
    const std::string_view rest = text.substr(at);
    if (line_end(rest) > 0) return at;
    if (is_quoted && rest[0] == text[0]) return at + 1;
    at += splice(rest) > 0 ? splice(rest) : is_quoted && rest[0] == '\\' ? 2 : 1;
  }
  return text.size();
}

std::size_t number_length(std::string_view text) {
  std::size_t length = 1;
  for (; length < text.size(); ++length) {
    const char letter = text[length];
    const bool signs_exponent =
        (letter == '+' || letter == '-') && std::tolower(text[length - 1] & 0x7f) == 'e';
    if (!is_in_word(letter) && letter != '.' && letter != '\'' && !signs_exponent) break;
  }
  return length;
}

std::pair<CppToken::Sort, std::size_t> first_token(std::string_view text) {
  using enum CppToken::Sort;
  if (text.starts_with("/*")) return {comment, length_through(text, "*/", 2)};
  if (text.starts_with("//")) return {comment, length_in_line(text)};
  if (text[0] == '"' || text[0] == '\'') return {quoted, length_in_line(text)};
  if (is_figure(text[0]) || (text[0] == '.' && text.size() > 1 && is_figure(text[1])))
    return {number, number_length(text)};
  const std::size_t length = std::find_if_not(text.begin(), text.end(), is_in_word) - text.begin();
  for (const std::string_view raw : {"R\"", "LR\"", "uR\"", "UR\"", "u8R\""}) {
    constexpr std::size_t longest_delimiter = 16;
    if (!text.starts_with(raw)) continue;
    const std::string_view opening = text.substr(raw.size(), longest_delimiter + 1);
    const std::string delimiter(opening.substr(0, opening.find('(')));
    return {quoted, length_through(text, ")" + delimiter + '"', raw.size())};
  }
  if (length > 0) return {word, length};
  const auto* longer = std::find_if(long_signs.begin(), long_signs.end(),
                                    [&](std::string_view one) { return text.starts_with(one); });
  return {sign, longer == long_signs.end() ? 1 : longer->size()};
}

}  // namespace

std::vector<CppToken> cpp_tokens(std::string_view source) {
  std::vector<CppToken> tokens;
  if (source.starts_with(byte_order_mark)) source.remove_prefix(byte_order_mark.size());
  int line = 1;
  bool in_directive = false;
  while (!source.empty()) {
    std::size_t length = std::max<std::size_t>(1, splice(source));
    if (line_end(source) > 0) {
      in_directive = false;
    } else if (length == 1 && std::isspace(static_cast<unsigned char>(source[0])) == 0) {
      const auto [sort, size] = first_token(source);
      in_directive |= source[0] == '#';
      tokens.push_back({sort, source.substr(0, length = size), line, in_directive});
    }
    for (std::size_t at = 0; at < length; ++at) line += line_end(source.substr(at)) == 1 ? 1 : 0;
    source.remove_prefix(length);
  }
  return tokens;
}

std::string_view text_of(CppTokens tokens) {
  if (tokens.empty()) return {};
  return {tokens.front().text.data(), tokens.back().text.data() + tokens.back().text.size()};
}

std::optional<NumberLiteral> number_in(CppTokens tokens) {
  const bool has_sign = tokens.size() == 2 && (tokens[0].text == "-" || tokens[0].text == "+");
  if (tokens.size() != (has_sign ? 2U : 1U) || tokens.back().sort != CppToken::Sort::number) return {};
  std::string text(tokens.back().text);
  std::erase(text, '\'');
  const int prefix = text.size() > 2 && text[0] == '0' ? std::tolower(text[1] & 0x7f) : 0;
  const int base = prefix == 'x' ? 16 : prefix == 'b' ? 2 : text[0] == '0' ? 8 : 10;
  NumberLiteral literal{.is_integer = base == 16 || text.find_first_of(".eE") == std::string::npos};
  const char* const end = text.data() + text.size();
  std::uint64_t whole = 0;
  const auto [rest, error] =
      literal.is_integer ? std::from_chars(text.data() + (base == 16 || base == 2 ? 2 : 0), end, whole, base)
                         : std::from_chars(text.data(), end, literal.value);
  literal.suffix.assign(rest, end);
  if (error != std::errc() ||
      literal.suffix.find_first_not_of(literal.is_integer ? "uUlL" : "fFlL") != std::string::npos)
    return {};
  if (literal.is_integer) literal.value = static_cast<double>(whole);
  if (tokens[0].text == "-") literal.value = 0 - literal.value;
  return literal;
}

std::string double_literal(double value) {
  std::string text = fmt::format("{}", value);
  boost::replace_first(text, "e+", "e");
  boost::replace_first(text, "e-0", "e-");
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

}  // namespace drover
