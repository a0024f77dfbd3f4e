#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// Whole numbers as people and programs write them. Each reader returns nothing for what is not one from 0 to
// 2^64-1, and throws Ambiguity for what may be either of two.
namespace drover::detail {

/// `100000`, `100,000`, `100_000`, `100000.0`, `1e5`, `100k`, `0.1M`, `10^5`, `1<<20`, `0x400` and the like.
std::optional<std::uint64_t> parse_count(std::string_view text);

/// A count that names something, so that every digit matters: not a list, and not what a spreadsheet rounded.
std::optional<std::uint64_t> parse_seed(std::string_view text);

/// Whether the one `mark` in `numeral` may group thousands as well as begin a fraction, as in `1,900`.
bool may_group_thousands(std::string_view numeral, char mark);

}  // namespace drover::detail
