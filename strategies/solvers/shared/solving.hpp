#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/routing/negotiation.hpp"

// The first and last steps, which all solvers share.
namespace drover::detail {

/// Sets aside enough of the budget to walk every robot home, should all else fail, and groups the robots.
inline Setting begin_solving(Context& context, const Grouping& groups, const Order& order) {
  context.deadline -= std::min<std::int64_t>(context.deadline / 20, 20'000 * context.instance.robot_count());
  Setting setting{renumbered(groups(context)), {}, WallHints(context.instance.side())};
  setting.order = order(context);
  context.end_stage("groups");
  return setting;
}

inline std::vector<Schedule> proposals(Context& context, const Scheduler& scheduler, const Setting& setting) {
  const Allotment allotment(context, share_before_settling(context, 3));
  std::vector<Schedule> schedules = scheduler(context, setting);
  context.end_stage("schedule");
  return schedules;
}

/// The best plan that any stage saw, or the last resort.
inline Plan finish_solving(Context& context, const Setting& setting) {
  // Walking is about as long as the robots' ways, so it is tried only where that could be better.
  int ways = 0;
  for (const Features& robot : context.survey.robots) ways += robot.distance.rounded();
  if (context.would_improve(ways)) {
    offer(context, Plan{Walls(context.instance.side()), setting.groups, {}});
    context.end_stage("last resort");
  }
  return context.best.value().plan;
}

}  // namespace drover::detail
