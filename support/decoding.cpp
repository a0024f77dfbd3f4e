#include "support/decoding.hpp"

#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <system_error>
#include <utility>

#include "core/input_error.hpp"

namespace drover {
namespace {

/// Gives `text` its content, with LF for each line end and ASCII for each space.
void fill_cleaned(std::u16string_view decoded, Text& text) {
  const auto note_obstacle = [&text](const char* obstacle) {
    if (text.judge_obstacle.empty()) text.judge_obstacle = obstacle;
  };
  std::u16string clean;
  for (std::size_t at = 0; at < decoded.size(); ++at) {
    const char16_t unit = decoded[at];
    if (unit == u'\ufeff') {  // Not only at the start: joining files leaves marks between them.
      note_obstacle("a byte-order mark");
    } else if (unit == u'\x1a' && at + 1 == decoded.size()) {  // What `copy` in cmd.exe appends.
      note_obstacle("a Ctrl-Z at its end");
    } else if (unit == u'\r') {
      // CR CR LF, from text mode applied twice, is one line end; CRs alone are one each.
      const std::size_t end = std::min(decoded.find_first_not_of(u'\r', at), decoded.size());
      if (!decoded.substr(end).starts_with(u'\n')) clean.append(end - at, u'\n');
      at = end - 1;
    } else if (unit == u'\0') {
      throw InputError(text.name, 1 + static_cast<int>(std::count(clean.begin(), clean.end(), u'\n')), 0,
                       "the file has a zero byte, so it is not text, or is UTF-16 or UTF-32 without a "
                       "byte-order mark; save it as UTF-8");
    } else {
      clean += unit != u'\n' && unit != u'\t' && u_isUWhiteSpace(unit) ? u' ' : unit;
    }
  }
  icu::UnicodeString(false, clean.data(), static_cast<int>(clean.size())).toUTF8String(text.content);
}

InputError too_large(const std::string& name) {
  return {name, "the file is larger than the limit of " + std::to_string(max_file_size >> 20) + " MiB"};
}

std::string bytes_in(std::istream& input, const std::string& name) {
  std::string bytes;
  std::string block(std::size_t{1} << 16, '\0');
  while (input) {
    input.read(block.data(), std::ssize(block));
    bytes.append(block, 0, static_cast<std::size_t>(input.gcount()));
    if (bytes.size() > max_file_size) throw too_large(name);
  }
  if (input.bad()) throw InputError(name, "cannot be read");
  return bytes;
}

}  // namespace

Text decode_text(std::string_view bytes, std::string name) {
  if (bytes.size() > max_file_size) throw too_large(name);
  const auto size = static_cast<int>(bytes.size());
  const std::string encoding = encoding_of(bytes);
  const icu::UnicodeString decoded(bytes.data(), size, encoding.c_str());
  // The name without its byte order, as in UTF-16LE.
  Text text{std::move(name), {}, encoding == "UTF-8" ? "" : "the encoding " + encoding.substr(0, 6)};
  fill_cleaned({decoded.getBuffer(), static_cast<std::size_t>(decoded.length())}, text);
  return text;
}

Text read_text(std::istream& input, std::string name) {
  const std::string bytes = bytes_in(input, name);
  return decode_text(bytes, std::move(name));
}

Text read_text(const std::filesystem::path& file) { return decode_text(read_bytes(file), file.string()); }

std::string read_bytes(const std::filesystem::path& file) {
  std::error_code unknown;
  if (is_directory(file, unknown)) throw InputError(file.string(), "this is a folder, not a file");
  if (is_regular_file(file, unknown) && file_size(file, unknown) > max_file_size)
    throw too_large(file.string());
  std::ifstream input(file, std::ios::binary);
  if (!input) throw InputError(file.string(), "cannot be opened: " + std::generic_category().message(errno));
  return bytes_in(input, file.string());
}

std::string encoding_of(std::string_view bytes) {
  UErrorCode status = U_ZERO_ERROR;
  const char* const marked =
      ucnv_detectUnicodeSignature(bytes.data(), static_cast<int>(bytes.size()), nullptr, &status);
  return marked != nullptr ? marked : "UTF-8";
}

std::string recoded(const std::string& bytes, const std::string& from, const std::string& to) {
  if (from == to) return bytes;
  std::string result(4 * bytes.size() + 4, '\0');
  UErrorCode status = U_ZERO_ERROR;
  result.resize(ucnv_convert(to.c_str(), from.c_str(), result.data(), static_cast<int>(result.size()),
                             bytes.data(), static_cast<int>(bytes.size()), &status));
  return result;
}

std::string valid_utf8(const std::string& text) {
  std::string valid;
  return icu::UnicodeString::fromUTF8(text).toUTF8String(valid);
}

}  // namespace drover
