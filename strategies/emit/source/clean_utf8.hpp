#pragma once

#include <string>
#include <string_view>

// A compiler takes any bytes in comments and literals, but a submission is pasted into a page as UTF-8.
namespace drover::detail {

bool is_utf8(std::string_view bytes);

/// A comment in UTF-8. What is not UTF-8 already is read as CP932, or failing that, gets U+FFFD for each odd
/// byte.
std::string prose_as_utf8(std::string_view bytes);

/// A string or character literal, raw or not, as an ordinary one in ASCII with the same value.
std::string literal_as_ascii(std::string_view literal);

}  // namespace drover::detail
