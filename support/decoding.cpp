#include "support/decoding.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <optional>
#include <system_error>
#include <utility>

#include "core/input_error.hpp"

namespace drover {
namespace {

using namespace std::string_view_literals;

struct Encoding {
  std::string_view name;
  std::string_view mark;
  std::size_t width;  ///< Bytes to a code unit.
  bool big_endian;
};

/// UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
constexpr std::array<Encoding, 4> wide_encodings{{{"UTF-32", "\xff\xfe\0\0"sv, 4, false},
                                                  {"UTF-32", "\0\0\xfe\xff"sv, 4, true},
                                                  {"UTF-16", "\xff\xfe", 2, false},
                                                  {"UTF-16", "\xfe\xff", 2, true}}};
constexpr std::string_view utf8_mark = "\xef\xbb\xbf";

/// Unicode's white space beyond ASCII, as web pages and Japanese input methods leave it.
constexpr std::array<std::string_view, 19> wide_spaces{
    "\u0085", "\u00a0", "\u1680", "\u2000", "\u2001", "\u2002", "\u2003", "\u2004", "\u2005", "\u2006",
    "\u2007", "\u2008", "\u2009", "\u200a", "\u2028", "\u2029", "\u202f", "\u205f", "\u3000"};

InputError error_after(std::string_view read, const std::string& name, const std::string& cause) {
  return {name, 1 + static_cast<int>(std::count(read.begin(), read.end(), '\n')), 0, cause};
}

char32_t unit_at(std::string_view bytes, std::size_t at, const Encoding& encoding) {
  char32_t unit = 0;
  for (std::size_t i = 0; i < encoding.width; ++i) {
    unit = unit << 8 |
           static_cast<unsigned char>(bytes[at + (encoding.big_endian ? i : encoding.width - 1 - i)]);
  }
  return unit;
}

/// By its mark or, since all our formats begin in ASCII, by the zero bytes of its first character.
std::optional<Encoding> wide_encoding_of(std::string_view bytes) {
  for (const Encoding& encoding : wide_encodings) {
    if (bytes.starts_with(encoding.mark)) return encoding;
  }
  for (const Encoding& encoding : wide_encodings) {
    const char32_t first = bytes.size() < encoding.width ? 0 : unit_at(bytes, 0, encoding);
    if (first >= '\t' && first <= '~') return encoding;
  }
  return std::nullopt;
}

void append_utf8(std::string& text, char32_t point) {
  constexpr std::array<char32_t, 3> limits{0x80, 0x800, 0x10000};
  constexpr std::array<char32_t, 4> leads{0x00, 0xc0, 0xe0, 0xf0};
  auto trailing = std::upper_bound(limits.begin(), limits.end(), point) - limits.begin();
  text += static_cast<char>(leads[trailing] | point >> (6 * trailing));
  while (trailing-- > 0) text += static_cast<char>(0x80 | (point >> (6 * trailing) & 0x3f));
}

std::string to_utf8(std::string_view bytes, const Encoding& encoding, const std::string& name) {
  const auto is_surrogate = [](char32_t unit, char32_t half) { return (unit & ~char32_t{0x3ff}) == half; };
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) {
    const auto next_unit = [&] {
      if (bytes.size() - at < encoding.width) {
        throw error_after(text, name, "the file ends within a " + std::string(encoding.name) + " character");
      }
      return unit_at(bytes, std::exchange(at, at + encoding.width), encoding);
    };
    char32_t point = next_unit();
    if (is_surrogate(point, 0xd800)) {
      const char32_t low = next_unit();
      if (is_surrogate(low, 0xdc00)) point = 0x10000 + ((point & 0x3ff) << 10 | (low & 0x3ff));
    }
    if (is_surrogate(point, 0xd800) || is_surrogate(point, 0xdc00) || point > 0x10ffff) {
      throw error_after(text, name, "the file is not valid " + std::string(encoding.name));
    }
    append_utf8(text, point);
  }
  return text;
}

std::size_t wide_space_length(std::string_view rest) {
  if (static_cast<unsigned char>(rest.front()) < 0x80) return 0;
  for (const std::string_view space : wide_spaces) {
    if (rest.starts_with(space)) return space.size();
  }
  return 0;
}

void append_cleaned(std::string_view rest, Text& text) {
  const auto note_obstacle = [&text](const char* obstacle) {
    if (text.judge_obstacle.empty()) text.judge_obstacle = obstacle;
  };
  while (!rest.empty()) {
    std::size_t length = 1;
    if (rest.starts_with(utf8_mark)) {  // Not only at the start: joining files leaves marks between them.
      length = utf8_mark.size();
      note_obstacle("a byte-order mark");
    } else if (rest == "\x1a") {  // What `copy` in cmd.exe appends.
      note_obstacle("a Ctrl-Z at its end");
    } else if (const std::size_t space = wide_space_length(rest); space > 0) {
      length = space;
      text.content += ' ';
    } else if (rest.front() == '\r') {
      length = std::min(rest.find_first_not_of('\r'), rest.size());
      // CR CR LF, from text mode applied twice, is one line end; CRs alone are one each.
      if (!rest.substr(length).starts_with('\n')) text.content.append(length, '\n');
    } else if (rest.front() == '\0') {
      throw error_after(text.content, text.name, "this is not a text file: it has a zero byte");
    } else {
      text.content += rest.front() == '\v' || rest.front() == '\f' ? ' ' : rest.front();
    }
    rest.remove_prefix(length);
  }
}

InputError too_large(const std::string& name) {
  return {name, "the file is larger than the limit of " + std::to_string(max_file_size >> 20) + " MiB"};
}

}  // namespace

Text decode_text(std::string_view bytes, std::string name) {
  if (bytes.size() > max_file_size) throw too_large(name);
  Text text{std::move(name), {}, {}};
  if (const std::optional<Encoding> encoding = wide_encoding_of(bytes)) {
    text.judge_obstacle = "the encoding " + std::string(encoding->name);
    append_cleaned(to_utf8(bytes, *encoding, text.name), text);
  } else {
    append_cleaned(bytes, text);
  }
  return text;
}

Text read_text(std::istream& input, std::string name) {
  std::string bytes;
  std::string block(std::size_t{1} << 16, '\0');
  while (input && bytes.size() <= max_file_size) {
    input.read(block.data(), std::ssize(block));
    bytes.append(block, 0, static_cast<std::size_t>(input.gcount()));
  }
  if (input.bad()) throw InputError(name, "cannot be read");
  return decode_text(bytes, std::move(name));
}

Text read_text(const std::filesystem::path& file) {
  std::error_code unknown;
  if (is_directory(file, unknown)) throw InputError(file.string(), "this is a folder, not a file");
  if (is_regular_file(file, unknown) && file_size(file, unknown) > max_file_size)
    throw too_large(file.string());
  std::ifstream input(file, std::ios::binary);
  if (!input) throw InputError(file.string(), "cannot be opened: " + std::generic_category().message(errno));
  return read_text(input, file.string());
}

}  // namespace drover
