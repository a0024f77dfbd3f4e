#pragma once

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>

#include "core/text.hpp"

namespace drover {

/// The longest legal plan takes about 1 MiB, or 2 MiB as UTF-16; a million seeds take 21 MiB.
inline constexpr std::size_t max_file_size = std::size_t{32} << 20;

/// Decodes UTF-8, or the encoding that a byte-order mark names. Invalid bytes become U+FFFD, so that a
/// comment may be in any code page. These three throw InputError for what is unreadable, not text, or over
/// `max_file_size`.
Text decode_text(std::string_view bytes, std::string name);
Text read_text(std::istream& input, std::string name);
Text read_text(const std::filesystem::path& file);

/// The file as it is, within the same limit.
std::string read_bytes(const std::filesystem::path& file);

/// The encoding that a byte-order mark names, or else "UTF-8".
std::string encoding_of(std::string_view bytes);
/// Between equal encodings even invalid bytes stay as they are.
std::string recoded(const std::string& bytes, const std::string& from, const std::string& to);

/// With U+FFFD for each invalid sequence.
std::string valid_utf8(const std::string& text);

}  // namespace drover
