#pragma once

#include <vector>

#include "core/grid.hpp"

namespace drover {

/// The cells that a lone robot can reach from `start`, nearest first.
inline std::vector<Cell> reachable_cells(const Walls& walls, Cell start) {
  std::vector<Cell> cells{start};
  std::vector<bool> seen(max_cells);
  seen[start] = true;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    for (const Direction direction : directions) {
      const Cell next = neighbour(cells[i], direction);
      if (walls.blocks(cells[i], direction) || seen[next]) continue;
      seen[next] = true;
      cells.push_back(next);
    }
  }
  return cells;
}

}  // namespace drover
