#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/text.hpp"

namespace drover {

/// The contest's system test has 2,000.
inline constexpr std::size_t max_seeds = 1'000'000;

/// Seeds and inclusive ranges (`0-99`, `0..99` and so on), parted by commas, semicolons or white space, and
/// perhaps in brackets; `#` begins a comment.
/// Throws InputError for anything else, for no seed or more than `max_seeds`, and for a repeated seed.
std::vector<std::uint64_t> parse_seeds(const Text& text);

}  // namespace drover
