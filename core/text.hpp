#pragma once

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>

namespace drover {

/// The longest legal plan takes about 1 MiB, or 2 MiB as UTF-16; a million seeds take 21 MiB.
inline constexpr std::size_t max_file_size = std::size_t{32} << 20;

/// A user's text, cleaned of the ways in which editors and shells save it.
struct Text {
  std::string name;  ///< The file's, for messages.
  std::string
      content;  ///< Without a byte-order mark; every line ends in LF and every kind of space is ASCII.
  /// What the contest's judge would stumble over in the original, such as "UTF-16"; empty if nothing.
  std::string judge_obstacle{};
};

/// Decodes UTF-8, UTF-16 or UTF-32. Other bytes are kept, so that a comment may be in any code page.
/// These three throw InputError for what is unreadable, not text, or over `max_file_size`.
Text decode_text(std::string_view bytes, std::string name);
Text read_text(std::istream& input, std::string name);
Text read_text(const std::filesystem::path& file);

/// A piece of a user's text as a message may show it: in quotes, short, and in printable ASCII.
std::string quote(std::string_view piece);

}  // namespace drover
