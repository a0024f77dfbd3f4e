#pragma once

#include <cstdint>
#include <optional>

#include "core/instance.hpp"

namespace drover {

/// The contest draws at most two wall segments. Up to six always fit; with more, the draw could run out of
/// lines that are far enough apart.
inline constexpr int max_segments = 6;

/// The contest's instance for `seed`. `robots` (K, 1 to `max_robots`) and `segments` (W, 0 to `max_segments`)
/// replace the drawn values, as the official generator's options do. Throws std::invalid_argument for others.
Instance generate(std::uint64_t seed, std::optional<int> robots = {}, std::optional<int> segments = {});

/// The number of straight stretches of wall, which is W for a generated instance.
int count_segments(const Walls& walls);

}  // namespace drover
