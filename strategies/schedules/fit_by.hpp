#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/base/ranking.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/schedule_facts.hpp"

namespace drover::primitives {

inline Scheduler fit_by(const Scheduler& of, const ScheduleNumber& judge, const Number& edits,
                        const Number& heat, const Number& most_runs, const Number& keep,
                        const Number& share) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> schedules = of(context, setting);
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    if (allotment.is_over()) return schedules;
    ScheduleFacts facts(context, setting.groups);
    const auto cost_of = [&](const Schedule& schedule) { return judge(facts.features(schedule)); };
    std::vector<Fixed> costs;
    do {
      const Fixed cost = cost_of(schedules[costs.size()]);
      costs.push_back(cost);
    } while (costs.size() < schedules.size() && !allotment.is_over());

    const int runs = most_runs(features).rounded() * group_count(setting.groups);
    const auto try_edit = [&](int index, Fixed warmth) {
      Schedule other = detail::edited(schedules[index], runs, context.random);
      const Fixed cost = cost_of(other);
      if (cost >= costs[index] + warmth * context.random.exponential() / 1024) return;
      costs[index] = cost;
      schedules[index].swap(other);
    };
    // The better half goes on with twice the edits. They take turns, so that all have come equally far when
    // a round ends.
    constexpr int rounds = 3;
    int count = static_cast<int>(costs.size());
    for (int round = 0; round < rounds; ++round, count = (count + 1) / 2) {
      const Allotment time(context, Fixed(1) / (rounds - round));
      const std::vector<int> order = detail::ranked_by(costs);
      const int turns = count * (edits(features).rounded() << round);
      for (int turn = 0; turn < turns && !time.is_over(); ++turn) {
        const Fixed done = std::max(time.features().spent, Fixed::from_raw(turn * Fixed::one / turns));
        try_edit(order[turn % count], heat(features) * (1 - done));
      }
    }
    return best_of(schedules, costs, keep(features).rounded());
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration fit_by_declaration = declare(
    "fit_by", fit_by,
    "Improves each schedule by simulated annealing on a formula, with no routing. An edit adds, drops or "
    "shifts steps, or swaps, splits or moves runs.",
    {part("of", "The schedules to start from.", "symmetries()"),
     detail::judge_parameter(
         "judge", "The formula to minimise: an estimate of the score that a schedule leads to, in commands.",
         "step_count + 1.5 * lone_moves"),
     detail::edits_parameter(), detail::edit_heat_parameter(), detail::most_runs_parameter(),
     detail::keep_parameter(), share_parameter("0.2")});
#endif

}  // namespace drover::primitives
