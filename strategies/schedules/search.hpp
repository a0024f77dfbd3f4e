#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/schedules/search_by.hpp"
#include "strategies/scheduling/trial_rules.hpp"

namespace drover::primitives {

inline Scheduler search(const Scheduler& of, const Number& rounds, const Number& edge_price,
                        const Number& cell_price, const Number& edge_weight, const Number& cell_weight,
                        const Number& step_weight, const Number& sway_weight, const Number& spread_bonus,
                        const Number& run_bonus, const Number& doubt, const ProgressNumber& breadth,
                        const ProgressNumber& tolerance, const Number& most_runs, const Number& share,
                        const Number& wall_bonus = Fixed(0), const Number& end_weight = Fixed(0),
                        const Number& smoothing = Fixed(0)) {
  // The part of what long ends cost that a trial does not show by itself.
  constexpr Fixed unseen_by_trials = 0.25;
  const auto judge = [=](const Features& now) {
    const Fixed fullness = detail::fullness_of(now);
    return detail::weigh({.edge_weight = edge_weight(now),
                          .cell_weight = cell_weight(now),
                          .step_weight = step_weight(now),
                          .excursion_weight = sway_weight(now),
                          .spread_bonus = spread_bonus(now),
                          .run_bonus = run_bonus(now),
                          .wall_bonus = wall_bonus(now) * fullness,
                          .end_weight = end_weight(now) * fullness * unseen_by_trials},
                         now);
  };
  const auto screen = [=](const Features& now) {
    const Schedule& schedule = now.of.schedule->schedule();
    return step_count(schedule) + Fixed(1.2) * now.of.schedule->lone_moves() +
           sway_weight(now) * detail::excursion_of(schedule) +
           end_weight(now) * detail::fullness_of(now) * detail::ends_of(schedule);
  };
  return search_by(of, judge, screen, rounds, edge_price, cell_price, smoothing, doubt, breadth, tolerance,
                   most_runs, share);
}

#ifdef DROVER_CATALOGUE
inline const Declaration search_declaration = declare(
    "search", search,
    "`search_by` with built-in formulas. A trial costs its individual moves, plus the terms below for its "
    "steps, its conflicts and the shape of its schedule.",
    {part("of", "The schedules to start from.", "fit()"), detail::trial_rounds_parameter(),
     detail::trial_edge_price_parameter(), detail::trial_cell_price_parameter(),
     number("edge_weight", "What each conflict left on an edge adds to the cost of a trial, in moves.",
            "0.19", {0.02, 1.5, Scale::logarithmic}),
     number("cell_weight", "What each conflict left in a cell adds to the cost of a trial, in moves.", "0.09",
            {0.01, 1.5, Scale::logarithmic}),
     number("step_weight", "What each group command adds to the cost of a trial, in moves.", "1", {0.4, 1.3}),
     detail::sway_weight_parameter("robots * robots / 85000"),
     number("spread_bonus",
            "What each edge in use takes off the cost of a trial, in moves, since routes that spread out "
            "leave each other more choice.",
            "robots / 2400", {0, 0.3}),
     number("run_bonus",
            "What each run of five steps or more takes off the cost of a trial, in moves; a shorter run "
            "takes off its part.",
            "robots * robots / 16000", {0, 8}),
     detail::doubt_parameter(), detail::breadth_parameter(), detail::tolerance_parameter(),
     detail::most_runs_parameter(), share_parameter("0.8 - robots / 145"),
     number("wall_bonus",
            "What each wall in use takes off the cost of a trial, in moves. It is scaled by (robots / 100)².",
            "0", {0, 0.45}),
     number("end_weight",
            "The cost of long first and last runs, as in `fit`. It counts in full when edits are screened "
            "for a trial, and a quarter in the trial's cost.",
            "0", {0, 3}),
     detail::smoothing_parameter()});
#endif

}  // namespace drover::primitives
