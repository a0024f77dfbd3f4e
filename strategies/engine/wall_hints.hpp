#pragma once

#include <array>
#include <numeric>

#include "core/grid.hpp"

namespace drover {

/// What a wall template asks of the routes.
struct WallHints {
  explicit WallHints(int side) : fixed(side), favoured(side) {}

  Walls fixed;       ///< These stand whatever the routes are.
  Walls favoured;    ///< A new wall anywhere else costs `discount` more.
  int discount = 0;  ///< In 24ths of an individual move.
};

/// Calls `visit(cell, direction)` once for each edge between two cells.
template <class Visit>
void for_each_edge(int side, Visit visit) {
  for (int row = 0; row < side; ++row) {
    for (int column = 0; column < side; ++column) {
      if (row + 1 < side) visit(cell_at(row, column), down);
      if (column + 1 < side) visit(cell_at(row, column), right);
    }
  }
}

/// The walls of `given`, and those of `wanted` that cut no cell off from any that it could reach.
inline Walls with_open_ways(const Walls& given, const Walls& wanted) {
  // Cells joined without crossing a wall; a wanted wall is left out where it alone would keep two parts
  // apart.
  std::array<Cell, max_cells> parent;
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](Cell cell) {
    while (parent[cell] != cell) cell = parent[cell] = parent[parent[cell]];
    return cell;
  };
  const auto join = [&](Cell cell, Direction direction) {
    const Cell a = root(cell);
    const Cell b = root(neighbour(cell, direction));
    parent[b] = a;
    return a != b;
  };
  Walls walls = given;
  for (const bool is_wanted : {false, true}) {
    for_each_edge(given.side(), [&](Cell cell, Direction direction) {
      if (given.blocks(cell, direction) || wanted.blocks(cell, direction) != is_wanted) return;
      if (!join(cell, direction) && is_wanted) walls.add(cell, direction);
    });
  }
  return walls;
}

}  // namespace drover
