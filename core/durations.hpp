#pragma once

#include <optional>
#include <string_view>

namespace drover::detail {

/// The seconds in `50ms`, `8H`, `1 hour 30 min`, `1h30`, `08:00:00`, Slurm's `1-12:00:00`, `PT8H` and the
/// like. Returns nothing for what is not a time with its unit, and throws Ambiguity for what may be either of
/// two.
std::optional<double> parse_seconds(std::string_view text);

}  // namespace drover::detail
