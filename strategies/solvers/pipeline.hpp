#pragma once

#include <algorithm>
#include <vector>

#include "strategies/engine/negotiation.hpp"
#include "strategies/kinds.hpp"

namespace drover::detail {

/// The same groups, numbered from 0 in the order of their first robots.
inline Groups renumbered(Groups groups) {
  std::vector<int> seen;
  for (int& group : groups) {
    const auto index = std::find(seen.begin(), seen.end(), group) - seen.begin();
    if (index == std::ssize(seen)) seen.push_back(group);
    group = static_cast<int>(index);
  }
  return groups;
}

inline Schedule choose(Context& context, const Scheduler& scheduler, const Setting& setting) {
  const Allotment allotment(context, share_before_settling(context, 3));
  return scheduler(context, setting).front();
}

}  // namespace drover::detail

namespace drover::primitives {

inline Solver pipeline(const Grouping& groups, const Order& order, const Scheduler& schedule,
                       const WallTemplate& walls, const Router& router,
                       const std::vector<Improver>& improve) {
  return [=](Context& context) {
    const Instance& instance = context.instance;
    // Enough to walk every robot home, should all else fail.
    context.deadline -= std::min<std::int64_t>(context.deadline / 20, 20'000 * instance.robot_count());
    Setting setting{detail::renumbered(groups(context)), {}, WallHints(instance.side())};
    setting.order = order(context);
    context.end_stage("groups");
    const Schedule chosen = detail::choose(context, schedule, setting);
    context.end_stage("schedule");
    setting.hints = walls(context, setting, chosen);
    context.end_stage("walls");
    Draft draft = router(context, setting, chosen).draft;
    context.end_stage("router");
    for (const Improver& improver : improve) improver(context, draft);

    // Walking is about as long as the robots' ways, so it is tried only where that could be better.
    int ways = 0;
    for (const Features& robot : context.survey.robots) ways += robot.distance.rounded();
    if (context.would_improve(ways)) {
      offer(context, Plan{Walls(instance.side()), setting.groups, {}});
      context.end_stage("last resort");
    }
    return context.best.value().plan;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration pipeline_declaration =
    declare("pipeline", pipeline,
            "Groups the robots, chooses a schedule and walls, routes the robots and improves the result. It "
            "gives the best plan that any stage saw; robots that a plan leaves elsewhere walk home.",
            {part("groups", "Which robots move together.", "single()"),
             part("order", "Who is routed first.", "farthest_first()"),
             part("schedule", "The group commands; the first proposal is taken.", "fit()"),
             part("walls", "Where walls should stand.", "none()"),
             part("router", "Finds the first routes.", "negotiate()"),
             list("improve", "Applied in turn.", "[reroute()]", 0, 6)});
#endif

}  // namespace drover::primitives
