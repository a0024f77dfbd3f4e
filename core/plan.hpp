#pragma once

#include <cstdint>
#include <vector>

#include "core/grid.hpp"

namespace drover {

enum class Target : std::uint8_t { group, robot };

struct Command {
  Target target = Target::group;
  int index = 0;  ///< Of the group or the robot.
  Direction direction = up;

  bool operator==(const Command&) const = default;
};

/// An answer to an instance.
struct Plan {
  Walls walls;              ///< The added walls; given ones may be among them.
  std::vector<int> groups;  ///< Each robot's group, below the robot count.
  std::vector<Command> commands;

  bool operator==(const Plan&) const = default;
};

}  // namespace drover
