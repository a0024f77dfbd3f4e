#pragma once

#include <array>
#include <cstdint>

#include "core/grid.hpp"

// How the edges between cells are numbered.
namespace drover::detail {

/// The cells of one of the kernel's vectors.
inline constexpr int lane_count = 2 * stride;

/// The edges below the cells come first, then those to their right. Each half starts one vector in, so that
/// the edges above the first row and left of the first column exist too.
using Edge = std::int16_t;
inline constexpr int edge_count = 2 * (lane_count + max_cells);

inline constexpr std::array<int, 4> edge_offsets{
    lane_count - stride, lane_count, edge_count / 2 + lane_count - 1, edge_count / 2 + lane_count};

constexpr Edge edge_of(Cell cell, Direction direction) {
  return static_cast<Edge>(cell + edge_offsets[direction]);
}

/// An edge inside the board is `edge_of(cell_of(edge), direction_of(edge))`.
constexpr Direction direction_of(Edge edge) { return edge < edge_count / 2 ? down : right; }
constexpr Cell cell_of(Edge edge) { return edge - edge_offsets[direction_of(edge)]; }

/// The direction from a cell to its neighbour.
constexpr Direction direction_between(Cell from, Cell to) {
  if (row_of(from) == row_of(to)) return to < from ? left : right;
  return to < from ? up : down;
}

}  // namespace drover::detail
