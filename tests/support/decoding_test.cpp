#include "support/decoding.hpp"

#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"

namespace drover::testing {
namespace {

template <class Unit>
std::string bytes_of(std::basic_string_view<Unit> units, bool big_endian) {
  std::string bytes;
  for (const char32_t unit : units) {
    for (std::size_t i = 0; i < sizeof(Unit); ++i) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof(Unit) - 1 - i : i));
    }
  }
  return bytes;
}

std::string decoded(std::string_view bytes) { return decode_text(bytes, "file").content; }

std::string decoding_fault(const std::string& bytes) {
  return complaint([&bytes] { decoded(bytes); });
}

TEST_CASE("every kind of line end and space becomes the plain one, and the judge takes them") {
  const Text text = decode_text("a\r\nb\rc\r\r\nd\r\re\u00a0f\u3000g\fh", "file");
  CHECK(text.content == "a\nb\nc\nd\n\ne f g h");
  CHECK(text.judge_obstacle.empty());
}

TEST_CASE("marks are dropped and reported") {
  CHECK(decoded("\ufeffa\n\ufeffb\n\x1a") == "a\nb\n");
  CHECK(decode_text("\ufeffa", "file").judge_obstacle == "a byte-order mark");
  CHECK(decode_text("a\x1a", "file").judge_obstacle == "a Ctrl-Z at its end");
}

TEST_CASE("UTF-16 and UTF-32 are read in both byte orders") {
  const bool big_endian = GENERATE(false, true);
  const Text text = decode_text(bytes_of<char16_t>(u"\ufeff# é壁🤖\r\n1", big_endian), "file");
  CHECK(text.content == "# é壁🤖\n1");
  CHECK(text.judge_obstacle == "the encoding UTF-16");
  CHECK(decoded(bytes_of<char32_t>(U"\ufeff# é壁🤖\r\n1", big_endian)) == text.content);
}

TEST_CASE("a comment in a legacy code page takes nothing from the next line") {
  CHECK(decoded("# \x95\xc7\n1") == "# \ufffd\ufffd\n1");
  CHECK(quote(decoded("1\xa0")).ends_with("(with bytes that are not Unicode text)"));
}

TEST_CASE("a zero byte is refused with its line and its likely causes") {
  CHECK(decoding_fault(std::string("ab\n\0", 4)).starts_with("file:2: the file has a zero byte"));
  CHECK(decoding_fault(bytes_of<char16_t>(u"30 1", false))
            .ends_with("without a byte-order mark; save it as UTF-8"));
}

TEST_CASE("a file that is endless, missing or a folder is refused by name") {
  const auto reading_fault = [](const std::filesystem::path& file) {
    return complaint([&file] { read_text(file); });
  };
  CHECK(reading_fault("/dev/zero") == "/dev/zero: the file is larger than the limit of 32 MiB");
  CHECK(reading_fault("no such") == "no such: cannot be opened: No such file or directory");
  CHECK(reading_fault(".") == ".: this is a folder, not a file");
}

TEST_CASE("a quoted piece is short and printable") {
  CHECK(quote("a\x1b[0m") == "'a\\x1b[0m'");
  CHECK(quote(std::string(99, 'x')) == "'" + std::string(40, 'x') + "...'");
}

}  // namespace
}  // namespace drover::testing
