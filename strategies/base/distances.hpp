#pragma once

#include <array>
#include <cstdint>

#include "core/budget.hpp"
#include "core/grid.hpp"

namespace drover {

/// By cell: the length of the shortest way to one cell, or `no_way`.
using Distances = std::array<std::int16_t, max_cells>;
inline constexpr std::int16_t no_way = max_cells;

namespace detail {

inline Distances distances_to(const Walls& walls, Cell target, Budget& budget) {
  Distances distances;
  distances.fill(no_way);
  distances[target] = 0;
  std::array<std::int16_t, max_cells> queue{static_cast<std::int16_t>(target)};
  int size = 1;
  for (int index = 0; index < size; ++index) {
    const Cell cell = queue[index];
    for (const Direction direction : directions) {
      const Cell next = neighbour(cell, direction);
      if (walls.blocks(cell, direction) || distances[next] != no_way) continue;
      distances[next] = static_cast<std::int16_t>(distances[cell] + 1);
      queue[size++] = static_cast<std::int16_t>(next);
    }
  }
  budget.charge(100 + 11 * size / 2);
  return distances;
}

}  // namespace detail
}  // namespace drover
