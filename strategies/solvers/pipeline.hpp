#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/solvers/shared/parameters.hpp"
#include "strategies/solvers/shared/solving.hpp"

namespace drover::primitives {

inline Solver pipeline(const Grouping& groups, const Order& order, const Scheduler& schedule,
                       const WallTemplate& walls, const Router& router,
                       const std::vector<Improver>& improve) {
  return [=](Context& context) {
    Setting setting = detail::begin_solving(context, groups, order);
    const Schedule chosen = detail::proposals(context, schedule, setting).front();
    setting.hints = walls(context, setting, chosen);
    context.end_stage("walls");
    Draft draft = router(context, setting, chosen).draft;
    context.end_stage("router");
    for (const Improver& improver : improve) improver(context, draft);
    return detail::finish_solving(context, setting);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration pipeline_declaration = declare(
    "pipeline", pipeline,
    "Groups the robots, chooses a schedule of group commands and wall hints, routes the robots and improves "
    "the routes. It returns the best plan that any stage found. Robots that a plan leaves off target walk "
    "home by individual moves.",
    {detail::groups_parameter(), detail::order_parameter(),
     part("schedule", "Proposes schedules of group commands; the first one is used.", "fit()"),
     detail::walls_parameter(),
     part("router", "Finds the first route of each robot along that schedule.", "negotiate()"),
     list("improve", "The improvers that then shorten the plan, one after the other.", "[reroute()]", 0, 6)});
#endif

}  // namespace drover::primitives
