#pragma once

#include <algorithm>
#include <array>

#include "core/instance.hpp"

namespace drover {

/// A count of steps for each direction.
using Needs = std::array<int, 4>;

/// The fewest steps in `counted` on any way from the robot's start to its destination.
inline int steps_needed(const Walls& walls, const Robot& robot, Direction counted) {
  std::array<int, max_cells> steps;
  steps.fill(max_cells);
  steps[robot.start] = 0;
  // A 0-1 search, with a queue that grows both ways. A cell enters each end at most once.
  std::array<Cell, 2 * max_cells + 1> queue;
  int front = max_cells;
  int back = front;
  queue[back++] = robot.start;
  while (front < back && queue[front] != robot.destination) {
    const Cell cell = queue[front++];
    for (const Direction direction : directions) {
      if (walls.blocks(cell, direction)) continue;
      const Cell next = neighbour(cell, direction);
      const int total = steps[cell] + (direction == counted ? 1 : 0);
      if (total >= steps[next]) continue;
      steps[next] = total;
      queue[direction == counted ? back++ : --front] = next;
    }
  }
  return steps[robot.destination];
}

namespace detail {

/// Whether a robot gets home by making all its `needs`, in the order of `directions` or in reverse.
inline bool is_clear(const Walls& walls, Cell cell, const Needs& needs, bool reverse) {
  for (int i = 0; i < 4; ++i) {
    const Direction direction = directions[reverse ? 3 - i : i];
    for (int step = 0; step < needs[direction]; ++step, cell = neighbour(cell, direction)) {
      if (walls.blocks(cell, direction)) return false;
    }
  }
  return true;
}

}  // namespace detail

inline Needs needs_of(const Walls& walls, const Robot& robot) {
  const int rows = row_of(robot.destination) - row_of(robot.start);
  const int columns = column_of(robot.destination) - column_of(robot.start);
  Needs needs{std::max(-rows, 0), std::max(rows, 0), std::max(-columns, 0), std::max(columns, 0)};
  for (const bool reverse : {false, true}) {
    if (detail::is_clear(walls, robot.start, needs, reverse)) return needs;
  }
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
