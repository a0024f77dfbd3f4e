#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/schedules/fit_by.hpp"
#include "strategies/scheduling/schedule_terms.hpp"

namespace drover::primitives {

inline Scheduler fit(const Scheduler& of, const Number& weight, const Number& sway_weight,
                     const Number& edits, const Number& heat, const Number& most_runs, const Number& keep,
                     const Number& share, const Number& end_weight = Fixed(0),
                     const Number& run_bonus = Fixed(0)) {
  const auto judge = [=](const Features& now) {
    const Schedule& schedule = now.of.schedule->schedule();
    const Fixed fullness = detail::fullness_of(now);
    return step_count(schedule) + weight(now) * now.of.schedule->lone_moves() +
           sway_weight(now) * detail::excursion_of(schedule) +
           end_weight(now) * fullness * detail::ends_of(schedule) -
           detail::bonus_for_runs(schedule, run_bonus(now) * fullness);
  };
  return fit_by(of, judge, edits, heat, most_runs, keep, share);
}

#ifdef DROVER_CATALOGUE
inline const Declaration fit_declaration = declare(
    "fit", fit,
    "`fit_by` with a built-in formula: the steps, plus the individual moves that the robots would need if "
    "each were alone on the board, plus the terms below. This fits schedules to the instance and its given "
    "walls.",
    {part("of", "The schedules to start from.", "symmetries()"),
     number("weight", "What each such individual move costs, in steps.", "1.5", {0.3, 5, Scale::logarithmic}),
     detail::sway_weight_parameter("robots * robots / 54000"), detail::edits_parameter(),
     detail::edit_heat_parameter(), detail::most_runs_parameter(), detail::keep_parameter(),
     share_parameter("0.2"),
     number("end_weight",
            "What each step of the last run costs on top, in steps, since a long last run leaves robots "
            "little choice of walls. The first run counts half, and each run further in a quarter of the one "
            "outside it. It is scaled by (robots / 100)².",
            "0", {0, 3}),
     number("run_bonus",
            "What each run of five steps or more takes off the cost, in steps; a shorter run takes off its "
            "part. It is scaled by (robots / 100)².",
            "0", {0, 4.5})});
#endif

}  // namespace drover::primitives
