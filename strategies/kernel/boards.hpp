#pragma once

#include <array>
#include <cstdint>

#include "strategies/base/edges.hpp"

// The memory that the kernel works on: one byte for each cell or edge.
namespace drover::detail {

using Byte = std::uint8_t;

/// A cost that has saturated, and the price of what is not allowed.
inline constexpr Byte unreachable = 255;

template <int size>
struct alignas(lane_count) Bytes : std::array<Byte, size> {};
using CellBytes = Bytes<max_cells>;
using EdgeBytes = Bytes<edge_count>;

/// Three counts that share the byte of a cell in a time step: the robots that touch the cell, those that
/// stayed just ahead of it in the step before, and those that stayed on it because one did.
inline constexpr Byte one_touch = 1;
inline constexpr Byte touch_bits = 7;
inline constexpr Byte one_support = 8;
inline constexpr Byte support_bits = 56;
inline constexpr Byte one_lean = 64;
inline constexpr Byte lean_bits = 192;

/// From one time step's bytes to the next. An odd number of cache lines, so that a route's cells spread over
/// the cache.
inline constexpr int time_stride = max_cells + 2 * lane_count;

/// What one robot pays for each thing that its route may do.
struct PriceBoards {
  std::array<CellBytes, 4> enter;  ///< To come into the cell, heading in the direction.
  std::array<CellBytes, 4> stop;   ///< For a wall on that side of the cell.
  CellBytes touch;                 ///< For each time step in which another robot touches the cell too.
  Byte move;                       ///< For an individual move.
};

}  // namespace drover::detail
