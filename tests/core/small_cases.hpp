#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "core/formats.hpp"
#include "core/random.hpp"
#include "core/reach.hpp"

namespace drover::testing {

inline Walls random_walls(int side, int percent, Random& random) {
  Walls walls(side);
  for (int i = 0; i < side * side; ++i) {
    for (const Direction direction : {down, right}) {
      if (random.percent(percent)) walls.add(cell_at(i / side, i % side), direction);
    }
  }
  return walls;
}

/// A connected board with any number of walls.
inline Instance random_instance(int side, int robots, Random& random) {
  Instance instance{Walls(side), {}};
  std::vector<Cell> cells;
  while (std::ssize(cells) < side * side) {
    instance.walls = random_walls(side, random.below(35), random);
    cells = reachable_cells(instance.walls, 0);
  }
  random.shuffle(cells);
  for (int i = 0; i < robots; ++i) instance.robots.push_back({cells[i], 0});
  random.shuffle(cells);
  for (int i = 0; i < robots; ++i) instance.robots[i].destination = cells[i];
  return instance;
}

inline Plan random_plan(const Instance& instance, Random& random) {
  Plan plan{random_walls(instance.side(), 10, random), {}, {}};
  const int groups = random.between(1, std::min(3, instance.robot_count()));
  for (int i = 0; i < instance.robot_count(); ++i) plan.groups.push_back(random.below(groups));
  plan.commands.resize(random.below(std::min(60, instance.command_limit() + 1)));
  for (Command& command : plan.commands) {
    command.target = random.percent(60) ? Target::group : Target::robot;
    command.index = random.below(command.target == Target::group ? groups : instance.robot_count());
    command.direction = random.pick(directions);
  }
  return plan;
}

/// The message of the InputError that `action` throws.
template <class Action>
std::string complaint(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "nothing was thrown";
}

}  // namespace drover::testing
