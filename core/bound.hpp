#pragma once

#include <algorithm>
#include <array>
#include <deque>
#include <vector>

#include "core/instance.hpp"

namespace drover {

/// A count of steps for each direction.
using Needs = std::array<int, 4>;

/// The fewest steps in `counted` on any way from the robot's start to its destination.
inline int steps_needed(const Walls& walls, const Robot& robot, Direction counted) {
  std::vector<int> steps(max_cells, max_cells);
  std::deque<Cell> queue{robot.start};
  steps[robot.start] = 0;
  while (!queue.empty() && queue.front() != robot.destination) {
    const Cell cell = queue.front();
    queue.pop_front();
    for (const Direction direction : directions) {
      if (walls.blocks(cell, direction)) continue;
      const Cell next = neighbour(cell, direction);
      const int total = steps[cell] + (direction == counted ? 1 : 0);
      if (total >= steps[next]) continue;
      steps[next] = total;
      direction == counted ? queue.push_back(next) : queue.push_front(next);
    }
  }
  return steps[robot.destination];
}

inline Needs needs_of(const Walls& walls, const Robot& robot) {
  Needs needs{};
  for (const Direction direction : directions) needs[direction] = steps_needed(walls, robot, direction);
  return needs;
}

/// No plan that brings every robot home is shorter: each direction's largest need, added up.
inline int lower_bound(const Instance& instance) {
  Needs largest{};
  for (const Robot& robot : instance.robots) {
    const Needs needs = needs_of(instance.walls, robot);
    for (const Direction direction : directions) {
      largest[direction] = std::max(largest[direction], needs[direction]);
    }
  }
  return largest[up] + largest[down] + largest[left] + largest[right];
}

}  // namespace drover
