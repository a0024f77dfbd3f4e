#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/text.hpp"

namespace drover::cli {

/// The contest's system test has 2,000.
inline constexpr std::size_t max_seeds = 1'000'000;

/// Seeds and ranges, spelt as in docs/commands.md, in their order; `#` begins a comment. Throws InputError
/// for anything else, for no seed or more than `max_seeds`, and for a repeated seed unless `may_repeat`.
std::vector<std::uint64_t> parse_seeds(const Text& text, bool may_repeat = false);

}  // namespace drover::cli
