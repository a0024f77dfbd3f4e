#include "strategies/emit/cpp_lines.hpp"

#include <fmt/format.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <utility>

namespace drover::detail {
namespace {

constexpr std::string_view cpp_spaces = " \t\v\f";

bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }
bool is_digit_byte(char byte) { return byte >= '0' && byte <= '9'; }

bool is_name_byte(char byte) {
  return is_digit_byte(byte) || (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_' ||
         !is_ascii(byte);
}

std::string decoded(std::string_view bytes, const char* encoding) {
  std::string text;
  return icu::UnicodeString(bytes.data(), static_cast<std::int32_t>(bytes.size()), encoding)
      .toUTF8String(text);
}

bool is_utf8(std::string_view bytes) {
  return std::all_of(bytes.begin(), bytes.end(), is_ascii) || decoded(bytes, "UTF-8") == bytes;
}

/// A compiler takes any bytes in a comment, but a submission is pasted into a page as UTF-8.
std::string comment_as_utf8(std::string_view comment) {
  std::string text = is_utf8(comment) ? std::string(comment) : decoded(comment, "windows-31j");
  boost::replace_all(text, "\x1a", "\ufffd");  // ICU writes Ctrl-Z for a byte that is no letter.
  if (!text.starts_with("//")) return text;
  // The second byte of some CP932 letters is a backslash, which continues a comment. In UTF-8 it does not.
  boost::replace_all(text, "\\\n", "\n");
  return boost::replace_all_copy(text, "\n", "\n//");
}

/// A string or character literal, raw or not, as an ordinary one in ASCII with the same bytes.
std::string literal_as_ascii(std::string_view literal, bool is_raw) {
  std::string text;
  if (is_raw) {
    const std::size_t quote = literal.find('"');
    const std::size_t start = literal.find('(') + 1;
    text = std::string(literal.substr(0, quote - 1)) + '"';
    literal = literal.substr(start, literal.size() - start - (start - quote));
  }
  bool is_escaped = false;
  for (const char byte : literal) {
    // To a compiler, a backslash before such a byte is an unknown escape, which stands for the byte.
    if (is_escaped && !is_ascii(byte)) text.pop_back();
    const bool is_plain = is_ascii(byte) && !(is_raw && (byte < ' ' || byte == '"' || byte == '\\'));
    text += is_plain ? std::string{byte} : fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
    is_escaped = !is_raw && byte == '\\' && !is_escaped;
  }
  return is_raw ? text + '"' : text;
}

// Each of the next functions measures what starts `code`, which ends in a line end. It is 0 for anything
// else.

std::size_t continuation_length(std::string_view code) {
  if (code[0] != '\\') return 0;
  const std::size_t end = code.find_first_not_of(cpp_spaces, 1);
  return code[end] == '\n' && end + 1 < code.size() ? end + 1 : 0;
}

std::size_t comment_length(std::string_view code) {
  if (code.starts_with("/*")) return std::min(code.find("*/", 2), code.size() - 3) + 2;
  if (!code.starts_with("//")) return 0;
  std::size_t end = 0;
  while (code[end] != '\n') end += std::max<std::size_t>(1, continuation_length(code.substr(end)));
  return end;
}

std::size_t raw_string_length(std::string_view code) {
  for (const std::string_view opening : {"R\"", "LR\"", "uR\"", "UR\"", "u8R\""}) {
    if (!code.starts_with(opening)) continue;
    const std::size_t bracket = code.find_first_of("(\n");
    const std::string closing = fmt::format("){}\"", code.substr(opening.size(), bracket - opening.size()));
    const std::size_t end = code.find(closing, bracket);
    if (code[bracket] == '(' && end != std::string_view::npos) return end + closing.size();
  }
  return 0;
}

/// One that is left open, like the apostrophe in `#error don't`, takes the rest of its line.
std::size_t quoted_length(std::string_view code) {
  if (code[0] != '"' && code[0] != '\'') return 0;
  std::size_t end = 1;
  while (code[end] != code[0] && code[end] != '\n') end += code[end] == '\\' && end + 2 < code.size() ? 2 : 1;
  return code[end] == '\n' ? end : end + 1;
}

/// A name, or a number such as 1'000.
std::size_t word_length(std::string_view code) {
  std::size_t end = 0;
  while (is_name_byte(code[end]) ||
         (is_digit_byte(code[0]) && code[end] == '\'' && is_name_byte(code[end + 1])))
    ++end;
  return end;
}

/// Pairs are kept whole only where a space between the two would give other code that compiles.
std::size_t punctuation_length(std::string_view code) {
  return code.starts_with("++") || code.starts_with("--") || code.starts_with("&&") ? 2 : 1;
}

}  // namespace

std::vector<CppLine> cpp_lines(std::string_view source) {
  std::string text(source.substr(source.starts_with("\ufeff") ? 3 : 0));
  boost::replace_all(text, "\r\n", "\n");
  std::replace(text.begin(), text.end(), '\r', '\n');
  if (!text.ends_with('\n')) text += '\n';

  std::vector<CppLine> lines;
  CppLine line;
  bool follows_space = false;
  for (std::string_view rest = text; !rest.empty();) {
    std::size_t length = 1;
    if (rest[0] == '\n') {
      lines.push_back(std::exchange(line, {}));
    } else if (const std::size_t comment = comment_length(rest); comment > 0) {
      length = comment;
      line.written += comment_as_utf8(rest.substr(0, length));
      follows_space = true;
    } else if (const std::size_t space = rest.find_first_not_of(cpp_spaces) + continuation_length(rest);
               space > 0) {
      length = space;
      line.written += rest.substr(0, length);
      follows_space = follows_space || rest[0] != '\\';
    } else {
      const std::size_t raw = raw_string_length(rest);
      length = raw > 0 ? raw : std::max({quoted_length(rest), word_length(rest), punctuation_length(rest)});
      std::string token(rest.substr(0, length));
      line.written += is_utf8(token) ? token : literal_as_ascii(token, raw > 0);
      line.tokens.push_back({std::move(token), std::exchange(follows_space, false)});
    }
    rest.remove_prefix(length);
  }
  return lines;
}

std::string spelled(std::span<const CppToken> tokens, std::string_view space) {
  std::string text;
  for (const CppToken& token : tokens)
    text.append(token.follows_space && !text.empty() ? space : "") += token.text;
  return text;
}

}  // namespace drover::detail
