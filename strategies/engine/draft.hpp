#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "core/plan.hpp"
#include "strategies/context.hpp"
#include "strategies/engine/playback.hpp"
#include "strategies/engine/route.hpp"
#include "strategies/engine/wall_hints.hpp"

namespace drover {

/// Each robot's group. The groups in use are 0 and up.
using Groups = std::vector<int>;

inline int group_count(const Groups& groups) { return *std::max_element(groups.begin(), groups.end()) + 1; }

/// The schedule step by step. Idle steps at the end make room for the moves of the robot that it serves
/// worst.
inline std::vector<Step> steps_of(Context& context, const Schedule& schedule, const Groups& groups) {
  std::vector<Step> steps;
  std::array<Needs, max_robots> served{};
  for (const Run& run : schedule) {
    steps.insert(steps.end(), run.length, {run.group, run.direction});
    served[run.group][run.direction] += run.length;
  }
  int idle = 2;
  for (std::size_t robot = 0; robot < groups.size(); ++robot) {
    int lacking = 0;
    for (const Direction way : directions)
      lacking += std::max(0, context.survey.needs[robot][way] - served[groups[robot]][way]);
    idle = std::max(idle, std::min(lacking, 2 * max_side));
  }
  steps.insert(steps.end(), idle, {});
  context.budget.charge(300 + 4 * std::ssize(groups));
  return steps;
}

/// The choices that are made before any robot is routed.
struct Setting {
  Groups groups;
  std::vector<int> order;
  WallHints hints;
};

/// A plan in the making, which a router starts and improvers work on. Routes may be missing or in conflict.
struct Draft {
  Setting setting;
  std::vector<Step> steps;
  std::vector<Route> routes;

  /// The number of commands.
  int length() const {
    int commands = 0;
    for (const Step& step : steps) commands += step.is_idle() ? 0 : 1;
    for (const Route& route : routes) commands += route.moves;
    return commands;
  }
};

/// The draft's commands, with the walls that its routes need and none crosses.
inline Plan plan_of(const Instance& instance, const Draft& draft) {
  Walls walls(instance.side());
  for (const Route& route : draft.routes) {
    for (const detail::Edge edge : route.stops) {
      const Cell cell = detail::cell_of(edge);
      if (walls.contains(cell)) walls.add(cell, detail::direction_of(edge));
    }
  }
  for (const Route& route : draft.routes) {
    for (const detail::Edge edge : route.crossings)
      walls.remove(detail::cell_of(edge), detail::direction_of(edge));
  }
  Plan plan{joined(walls, draft.setting.hints.fixed), draft.setting.groups, {}};
  for (std::size_t t = 0; t <= draft.steps.size(); ++t) {
    for (int robot = 0; robot < std::ssize(draft.routes); ++robot) {
      if (!draft.routes[robot].exists()) continue;
      const Slot slot = draft.routes[robot].slots[t];
      if (slot.from != slot.to)
        plan.commands.push_back({Target::robot, robot, direction_between(slot.from, slot.to)});
    }
    if (t < draft.steps.size() && !draft.steps[t].is_idle()) {
      plan.commands.push_back({Target::group, draft.steps[t].group, draft.steps[t].direction});
    }
  }
  return plan;
}

}  // namespace drover
