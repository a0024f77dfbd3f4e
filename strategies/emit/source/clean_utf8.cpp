#include "strategies/emit/source/clean_utf8.hpp"

#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace drover::detail {
namespace {

bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

std::optional<std::string> recoded(std::string_view bytes, const char* from, const char* to) {
  const auto converter = iconv_open(to, from);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string input(bytes);
  std::string output(4 * bytes.size(), '\0');
  char* next_input = input.data();
  char* next_output = output.data();
  std::size_t unread = input.size();
  std::size_t room = output.size();
  iconv(converter, &next_input, &unread, &next_output, &room);
  iconv_close(converter);
  output.resize(output.size() - room);
  return unread == 0 ? std::optional(output) : std::nullopt;
}

std::string octal_escape(char character) {
  const auto byte = static_cast<unsigned char>(character);
  const auto digit = [](int value) { return static_cast<char>('0' + value % 8); };
  return {'\\', digit(byte / 64), digit(byte / 8), digit(byte)};
}

/// `literal` starts at its opening quote, as in `"end(text)end"suffix`.
std::string escaped_raw_string(std::string_view literal) {
  const std::size_t opening = literal.find('(') + 1;
  const std::size_t end = literal.rfind('"');
  std::string text = "\"";
  for (const char byte : literal.substr(opening, end + 1 - 2 * opening)) {
    const bool is_plain = is_ascii(byte) && byte >= ' ' && byte != '"' && byte != '\\' && byte != '?';
    text += is_plain ? std::string{byte} : octal_escape(byte);
  }
  return text.append(literal.substr(end));
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  return std::all_of(bytes.begin(), bytes.end(), is_ascii) || recoded(bytes, "UTF-8", "UTF-32LE");
}

std::string prose_as_utf8(std::string_view bytes) {
  if (is_utf8(bytes)) return std::string(bytes);
  if (const std::optional<std::string> japanese = recoded(bytes, "CP932", "UTF-8")) return *japanese;
  std::string text;
  for (const char byte : bytes) text += is_ascii(byte) ? std::string{byte} : "\ufffd";
  return text;
}

std::string literal_as_ascii(std::string_view literal) {
  const std::size_t quote = literal.find_first_of("\"'");
  if (literal.substr(0, quote).ends_with('R'))
    return std::string(literal.substr(0, quote - 1)) + escaped_raw_string(literal.substr(quote));
  std::string text;
  bool is_escaped = false;
  for (const char byte : literal) {
    // To a compiler, a backslash before such a byte is an unknown escape, which stands for the byte.
    if (is_escaped && !is_ascii(byte)) text.pop_back();
    text += is_ascii(byte) ? std::string{byte} : octal_escape(byte);
    is_escaped = byte == '\\' && !is_escaped;
  }
  return text;
}

}  // namespace drover::detail
