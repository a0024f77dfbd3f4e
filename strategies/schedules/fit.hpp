#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/base/ranking.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/lone_judge.hpp"
#include "strategies/scheduling/schedule_edit.hpp"
#include "strategies/scheduling/schedule_terms.hpp"

namespace drover::primitives {

inline Scheduler fit(const Scheduler& of, const Number& weight, const Number& sway_weight,
                     const Number& edits, const Number& heat, const Number& most_runs, const Number& keep,
                     const Number& share, const Number& end_weight = Fixed(0),
                     const Number& run_bonus = Fixed(0)) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> schedules = of(context, setting);
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    if (allotment.is_over()) return schedules;
    detail::LoneJudge judge(context, setting.groups);
    const Fixed fullness = detail::fullness_of(features);
    const auto cost_of = [&](const Schedule& schedule) {
      return judge.cost(schedule, weight(features), sway_weight(features)) +
             end_weight(features) * fullness * detail::ends_of(schedule) -
             detail::bonus_for_runs(schedule, run_bonus(features) * fullness);
    };
    std::vector<Fixed> costs{cost_of(schedules[0])};
    while (costs.size() < schedules.size() && !allotment.is_over())
      costs.push_back(cost_of(schedules[costs.size()]));

    const int runs = most_runs(features).rounded() * group_count(setting.groups);
    const auto try_edit = [&](int index, Fixed warmth) {
      const Schedule other = detail::edited(schedules[index], runs, context.random);
      const Fixed cost = cost_of(other);
      if (cost >= costs[index] + warmth * context.random.exponential() / 1024) return;
      costs[index] = cost;
      schedules[index] = other;
    };
    // The better half goes on with twice the edits. They take turns, so that all have come equally far when
    // a round ends.
    constexpr int rounds = 3;
    int count = static_cast<int>(costs.size());
    for (int round = 0; round < rounds; ++round, count = (count + 1) / 2) {
      const Allotment time(context, Fixed(1) / (rounds - round));
      const std::vector<int> order = ranked(static_cast<int>(costs.size()), [&](int i) { return costs[i]; });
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
inline const Declaration fit_declaration =
    declare("fit", fit,
            "Fits schedules to the instance and its given walls: anneals random edits against the "
            "steps plus the moves that lone robots would need.",
            {part("of", "The schedules to start from.", "symmetries()"),
             number("weight", "Of a lone move, against a step.", "1.5", {0.3, 5, Scale::logarithmic}),
             detail::sway_weight_parameter("robots * robots / 54000"),
             number("edits",
                    "Tried on each schedule at first. The better half then gets twice as many, and the best "
                    "quarter four times.",
                    "15 + 10 * mean_detour", {0, 1000, Scale::integer}),
             number("heat", "The mean of what an edit may lose at the start of a round; it falls to nothing.",
                    "0.4", {0, 10}),
             detail::most_runs_parameter(),
             number("keep", "How many of the best are proposed.", "26", {1, 64, Scale::integer}),
             share_parameter("0.2"),
             number("end_weight",
                    "Of each step of the last run, and in part of those of the first and of the runs next to "
                    "them, at 100 robots. It falls with the square of their number.",
                    "0", {0, 3}),
             number("run_bonus",
                    "Taken off for each run of five steps or more, and in part for shorter ones. It falls in "
                    "the same way.",
                    "0", {0, 4.5})});
#endif

}  // namespace drover::primitives
