#pragma once

#include <vector>

#include "strategies/engine/lone_judge.hpp"
#include "strategies/engine/ranking.hpp"
#include "strategies/engine/schedule_edit.hpp"
#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Scheduler fit(const Scheduler& of, const Number& weight, const Number& sway_weight,
                     const Number& edits, const Number& most_runs, const Number& keep, const Number& share) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> schedules = of(context, setting);
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    if (allotment.is_over()) return schedules;
    LoneJudge judge(context, setting.groups);
    const auto cost_of = [&](const Schedule& schedule) {
      return judge.cost(schedule, weight(features), sway_weight(features));
    };
    std::vector<Fixed> costs{cost_of(schedules[0])};
    while (costs.size() < schedules.size() && !allotment.is_over())
      costs.push_back(cost_of(schedules[costs.size()]));

    // Turn by turn, so that all have come equally far when the allotment ends.
    const int runs = most_runs(features).rounded() * group_count(setting.groups);
    for (int turn = edits(features).rounded(); turn > 0 && !allotment.is_over(); --turn) {
      for (std::size_t i = 0; i < costs.size() && !allotment.is_over(); ++i) {
        const Schedule other = edited(schedules[i], runs, context.random);
        const Fixed cost = cost_of(other);
        if (cost >= costs[i]) continue;
        costs[i] = cost;
        schedules[i] = other;
      }
    }
    return best_of(schedules, costs, keep(features).rounded());
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration fit_declaration =
    declare("fit", fit,
            "Fits schedules to the instance and its given walls: keeps each random edit that lowers the "
            "steps plus the moves that lone robots would need.",
            {part("of", "The schedules to start from.", "symmetries()"),
             number("weight", "Of a lone move, against a step.", "1.35", {0.3, 5, Scale::logarithmic}),
             number("sway_weight",
                    "Of each cell that the schedule carries a free robot from its start or end, since that "
                    "crowds the borders.",
                    "robots * robots / 45000", {0, 1}),
             number("edits", "Tried on each schedule.", "40", {0, 1000, Scale::integer}),
             number("most_runs", "An edit adds no run beyond this many for each group.", "14",
                    {4, 24, Scale::integer}),
             number("keep", "How many of the best are proposed.", "20", {1, 64, Scale::integer}),
             number("share", "Of the budget that is left.", "0.1", {0, 1})});
#endif

}  // namespace drover::primitives
