#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/schedule_search.hpp"

namespace drover::primitives {

inline Scheduler search(const Scheduler& of, const Number& rounds, const Number& edge_price,
                        const Number& cell_price, const Number& edge_weight, const Number& cell_weight,
                        const Number& step_weight, const Number& sway_weight, const Number& spread_bonus,
                        const Number& run_bonus, const Number& doubt, const ProgressNumber& breadth,
                        const ProgressNumber& tolerance, const Number& most_runs, const Number& share,
                        const Number& wall_bonus = Fixed(0), const Number& end_weight = Fixed(0),
                        const Number& smoothing = Fixed(0)) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> starts = of(context, setting);
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    if (allotment.is_over()) return starts;
    const Fixed fullness = detail::fullness_of(features);
    const detail::TrialRules rules{.rounds = rounds(features).rounded(),
                                   .edge_price = edge_price(features),
                                   .cell_price = cell_price(features),
                                   .edge_weight = edge_weight(features),
                                   .cell_weight = cell_weight(features),
                                   .step_weight = step_weight(features),
                                   .sway_weight = sway_weight(features),
                                   .spread_bonus = spread_bonus(features),
                                   .run_bonus = run_bonus(features),
                                   .wall_bonus = wall_bonus(features) * fullness,
                                   .end_weight = end_weight(features) * fullness * detail::unseen_by_trials,
                                   .smoothing = smoothing(features)};
    detail::ScheduleSearch pool(context, setting, rules, allotment, doubt(features),
                                most_runs(features).rounded() * group_count(setting.groups));
    for (const Schedule& start : starts) {
      pool.enter(start);
      if (allotment.is_over()) break;
    }
    while (!allotment.is_over()) {
      const Features now = allotment.features();
      pool.step(breadth(now), tolerance(now));
    }
    const std::vector<Schedule> found = pool.schedules();
    return found.empty() ? starts : found;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration search_declaration = declare(
    "search", search,
    "Searches shapes, run lengths and detours for this instance. Each schedule is judged by a trial: a few "
    "rounds of routing, after which its steps, moves and conflicts are weighed.",
    {part("of", "The schedules to start from.", "fit()"),
     number("rounds", "Of routing in a trial.", "5", {1, 12, Scale::integer}),
     number("edge_price", "What a route in a trial pays for each robot in conflict at an edge, in moves.",
            "0.27 - robots / 1000", {0.02, 1.5, Scale::logarithmic}),
     number("cell_price", "The same for each slot in a shared cell.", "0.07",
            {0.01, 1.5, Scale::logarithmic}),
     number("edge_weight", "Of a conflict at an edge in the verdict.", "0.19",
            {0.02, 1.5, Scale::logarithmic}),
     number("cell_weight", "Of a conflict in a cell in the verdict.", "0.09",
            {0.01, 1.5, Scale::logarithmic}),
     number("step_weight", "Of a step in the verdict.", "1", {0.4, 1.3}),
     detail::sway_weight_parameter("robots * robots / 85000"),
     number("spread_bonus", "Taken off the verdict for each edge that a route uses.", "robots / 2400",
            {0, 0.3}),
     number("run_bonus",
            "Taken off the verdict for each run of five steps or more, and in part for shorter ones.",
            "robots * robots / 16000", {0, 8}),
     number("doubt", "Added to the sum of a schedule's verdicts, so that one lucky trial counts for less.",
            "robots * robots / 2500", {0, 10}),
     number("breadth", "The mean rank of the schedule that is edited.", "cool(7, 2)",
            {0.2, 12, Scale::logarithmic}),
     number("tolerance", "The mean of how much worse for lone robots an edit may be and still get a trial.",
            "1.6", {0.1, 10, Scale::logarithmic}),
     detail::most_runs_parameter(), share_parameter("0.8 - robots / 145"),
     number("wall_bonus",
            "Taken off the verdict for each wall that a route uses, at 100 robots. It falls with the square "
            "of their number.",
            "0", {0, 0.45}),
     number("end_weight",
            "As in `fit`, for the choice of edits that get a trial. The verdict takes a quarter of it.", "0",
            {0, 3}),
     number("smoothing",
            "The part of a verdict that comes from the round before the last, which lessens its noise.", "0",
            {0, 1})});
#endif

}  // namespace drover::primitives
