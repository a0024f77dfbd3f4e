#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/last_resort/offer.hpp"

namespace drover::detail {

inline Plan without_idle_commands(Context& context, Plan plan) {
  Playback playback(context.instance, plan, context.budget);
  std::vector<Command> useful;
  for (const Command& command : plan.commands) {
    if (playback.play(command) > 0) useful.push_back(command);
  }
  plan.commands = useful;
  return plan;
}

inline bool brings_all_home(Context& context, const Plan& plan) {
  // A plan that is played over and over takes less time than at first.
  Budget at_first = Budget::of_work(0);
  Playback playback(context.instance, plan, at_first);
  for (const Command& command : plan.commands) playback.play(command);
  context.budget.charge(at_first.spent() * 5 / 6);
  return std::equal(playback.cells.begin(), playback.cells.end(), context.instance.robots.begin(),
                    [](Cell cell, const Robot& robot) { return cell == robot.destination; });
}

}  // namespace drover::detail

namespace drover::primitives {

inline Improver trim(const Number& share) {
  return [=](Context& context, Draft& /*draft*/) {
    const Allotment allotment(context, share(context.features));
    if (context.best && !allotment.is_over()) {
      Plan plan = detail::without_idle_commands(context, context.best->plan);
      // Backward, since a late command has the fewest others depending on it.
      for (std::size_t index = plan.commands.size(); index > 0 && !allotment.is_over(); --index) {
        Plan shorter = plan;
        shorter.commands.erase(shorter.commands.begin() + static_cast<std::ptrdiff_t>(index - 1));
        if (detail::brings_all_home(context, shorter)) plan = shorter;
      }
      offer(context, detail::without_idle_commands(context, plan));
    }
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration trim_declaration =
    declare("trim", trim,
            "Deletes commands from the best plan: first those that move no robot, then each one without "
            "which all robots still get home.",
            {share_parameter("1")});
#endif

}  // namespace drover::primitives
