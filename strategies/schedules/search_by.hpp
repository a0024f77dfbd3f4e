#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/schedule_search.hpp"

namespace drover::primitives {

inline Scheduler search_by(const Scheduler& of, const TrialNumber& judge, const ScheduleNumber& screen,
                           const Number& rounds, const Number& edge_price, const Number& cell_price,
                           const Number& smoothing, const Number& doubt, const ProgressNumber& breadth,
                           const ProgressNumber& tolerance, const Number& most_runs, const Number& share) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> starts = of(context, setting);
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    if (allotment.is_over()) return starts;
    const detail::TrialTerms terms{.rounds = rounds(features).rounded(),
                                   .edge_price = edge_price(features),
                                   .cell_price = cell_price(features),
                                   .smoothing = smoothing(features)};
    detail::Trial trial(context, setting, terms, judge, allotment);
    detail::ScheduleSearch pool(context, trial, screen, doubt(features),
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
inline const Declaration search_by_declaration = declare(
    "search_by", search_by,
    "Searches shapes, run lengths and detours for this instance. Each schedule gets a trial, a few rounds of "
    "routing, and a formula gives the verdict.",
    {part("of", "The schedules to start from.", "fit_by()"),
     detail::judge_parameter("judge", "The verdict, in about commands. Each robot without a route adds 20.",
                             "step_count + trial_moves + 0.19 * edge_conflicts + 0.09 * cell_conflicts"),
     detail::screen_parameter(), detail::trial_rounds_parameter(), detail::trial_edge_price_parameter(),
     detail::trial_cell_price_parameter(), detail::smoothing_parameter(), detail::doubt_parameter(),
     detail::breadth_parameter(), detail::tolerance_parameter(), detail::most_runs_parameter(),
     share_parameter("0.8 - robots / 145")});
#endif

}  // namespace drover::primitives
