#pragma once

#include <array>
#include <numeric>

#include "strategies/base/wall_hints.hpp"

namespace drover::detail {

inline Walls joined(Walls walls, const Walls& more) {
  for_each_edge(walls.side(), [&](Cell cell, Direction direction) {
    if (more.blocks(cell, direction)) walls.add(cell, direction);
  });
  return walls;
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

}  // namespace drover::detail
