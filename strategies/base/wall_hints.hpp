#pragma once

#include <cstdint>
#include <vector>

#include "core/grid.hpp"

namespace drover {

/// What a wall template asks of the routes.
struct WallHints {
  explicit WallHints(int side) : fixed(side), favoured(side) {}

  Walls fixed;       ///< These stand whatever the routes are.
  Walls favoured;    ///< A new wall anywhere else costs `discount` more.
  int discount = 0;  ///< In 24ths of an individual move.

  /// By edge, if not empty, in the same unit: what crossing it costs more, or if negative what a new wall
  /// does.
  std::vector<std::int8_t> bias;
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

}  // namespace drover
