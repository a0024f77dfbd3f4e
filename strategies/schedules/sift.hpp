#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/successive_halving.hpp"

namespace drover::primitives {

inline Scheduler sift(const Scheduler& of, const TrialNumber& judge, const ScheduleNumber& screen,
                      const Number& rungs, const Number& promotion, const Number& edge_price,
                      const Number& cell_price, const Number& haste, const Number& doubt,
                      const ProgressNumber& breadth, const ProgressNumber& tolerance, const Number& most_runs,
                      const Number& share) {
  const detail::PoolTerms terms{screen, breadth, tolerance, most_runs};
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> starts = of(context, setting);
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    if (allotment.is_over()) return starts;
    const detail::HalvingTerms halving{.judge = judge,
                                       .round = {.edge_price = edge_price(features),
                                                 .cell_price = cell_price(features),
                                                 .haste = haste(features)},
                                       .rungs = rungs(features).rounded(),
                                       .promotion = promotion(features),
                                       .doubt = doubt(features)};
    return detail::SuccessiveHalving(context, setting, terms, halving, allotment).evolve(starts);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration sift_declaration = declare(
    "sift", sift,
    "As `search_by`, with successive halving: a trial goes on only while it is among the best. Its cost is a "
    "mean over many rounds at low prices, which predicts the final score on a crowded board better than a "
    "short trial does.",
    {part("of", "The schedules to start from.", "fit()"),
     detail::judge_parameter(
         "judge",
         "The formula to minimise: an estimate of the final score after each round, in commands. Each robot "
         "without a route adds 20.",
         "0.88 * step_count + 0.94 * trial_moves + 0.065 * edge_conflicts + 0.24 * contested_edges "
         "- 0.059 * ways_used - 0.096 * walls_used - 0.0042 * crossing_count"),
     detail::screen_parameter(),
     number("rungs",
            "The number of points at which a trial may be stopped: 4 means after 2, 4, 8 and 16 rounds.", "4",
            {1, 7, Scale::integer}),
     number("promotion", "The share of the trials that go on at each such point.", "0.35", {0.1, 0.8}),
     detail::trial_edge_price_parameter("0.08"), detail::trial_cell_price_parameter("0.05"),
     detail::haste_parameter(),
     number("doubt",
            "A penalty on short trials, in commands, since they may have been lucky: it is added in full to "
            "one of 2 rounds, and 0.7 times as much with each doubling.",
            "2.8", {0, 10}),
     detail::breadth_parameter("cool(3, 0.7)"), detail::tolerance_parameter(), detail::most_runs_parameter(),
     share_parameter("0.2")});
#endif

}  // namespace drover::primitives
