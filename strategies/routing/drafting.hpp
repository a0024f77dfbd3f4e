#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "core/plan.hpp"
#include "strategies/base/context.hpp"
#include "strategies/base/draft.hpp"
#include "strategies/base/schedule.hpp"
#include "strategies/last_resort/offer.hpp"
#include "strategies/playback/wall_sets.hpp"

// From a schedule to a draft's steps, and from a draft to a plan.
namespace drover::detail {

/// The schedule step by step. Idle steps at the end make room for the moves of the robot that it serves
/// worst.
inline std::vector<Step> steps_of(Context& context, const Schedule& schedule, const Groups& groups) {
  std::array<Needs, max_robots> served{};
  for (const Run& run : schedule) served[run.group][run.direction] += run.length;
  int idle = 2;
  for (std::size_t robot = 0; robot < groups.size(); ++robot) {
    int lacking = 0;
    for (const Direction way : directions)
      lacking += std::max(0, context.survey.needs[robot][way] - served[groups[robot]][way]);
    idle = std::max(idle, std::min(lacking, 2 * max_side));
  }
  std::vector<Step> steps(step_count(schedule) + idle);
  int t = 0;
  for (const Run& run : schedule) {
    for (int step = 0; step < run.length; ++step) steps[t++] = {run.group, run.direction};
  }
  context.budget.charge(300 + 4 * std::ssize(groups));
  return steps;
}

/// The draft's commands, with the walls that its routes need and none crosses.
inline Plan plan_of(const Instance& instance, const Draft& draft) {
  Walls walls(instance.side());
  for (const Route& route : draft.routes) {
    for (const Edge edge : route.stops) {
      const Cell cell = cell_of(edge);
      if (walls.contains(cell)) walls.add(cell, direction_of(edge));
    }
  }
  for (const Route& route : draft.routes) {
    for (const Edge edge : route.crossings) walls.remove(cell_of(edge), direction_of(edge));
  }
  Plan plan{joined(walls, draft.setting.hints.fixed), draft.setting.groups, {}};
  const auto add = [&](const Command& command) { plan.commands.push_back(command); };
  for (std::size_t t = 0; t <= draft.steps.size(); ++t) {
    for (int robot = 0; robot < std::ssize(draft.routes); ++robot) {
      if (!draft.routes[robot].exists()) continue;
      const Slot slot = draft.routes[robot].slots[t];
      if (slot.from != slot.to) add({Target::robot, robot, direction_between(slot.from, slot.to)});
    }
    if (t < draft.steps.size() && !draft.steps[t].is_idle())
      add({Target::group, draft.steps[t].group, draft.steps[t].direction});
  }
  return plan;
}

}  // namespace drover::detail

namespace drover {

/// Offers a draft that may be incomplete. Walls that would keep a robot from walking home are left out.
inline int offer(Context& context, const Draft& draft) {
  Plan plan = detail::plan_of(context.instance, draft);
  plan.walls = detail::with_open_ways(context.instance.walls, plan.walls);
  context.budget.charge(40'000);
  return offer(context, std::move(plan));
}

}  // namespace drover
