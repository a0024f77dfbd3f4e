#pragma once

#include <algorithm>

#include "core/instance.hpp"

namespace drover {

/// From a robot's start to its destination.
struct Displacement {
  int rows = 0;
  int columns = 0;
};

constexpr Displacement displacement_of(const Robot& robot) {
  return {row_of(robot.destination) - row_of(robot.start),
          column_of(robot.destination) - column_of(robot.start)};
}

namespace detail {

constexpr int gap_between(Displacement a, Displacement b) {
  return std::max(a.rows - b.rows, b.rows - a.rows) + std::max(a.columns - b.columns, b.columns - a.columns);
}

constexpr int squared_gap(Displacement a, Displacement b) {
  return (a.rows - b.rows) * (a.rows - b.rows) + (a.columns - b.columns) * (a.columns - b.columns);
}

}  // namespace detail
}  // namespace drover
