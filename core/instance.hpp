#pragma once

#include <vector>

#include "core/grid.hpp"

namespace drover {

struct Robot {
  Cell start = 0;
  Cell destination = 0;

  bool operator==(const Robot&) const = default;
};

/// One case of the problem. Starts are distinct, destinations are distinct, and each robot can reach its own.
struct Instance {
  Walls walls;
  std::vector<Robot> robots;

  int side() const { return walls.side(); }
  int robot_count() const { return static_cast<int>(robots.size()); }
  int command_limit() const { return robot_count() * side() * side(); }

  bool operator==(const Instance&) const = default;
};

}  // namespace drover
