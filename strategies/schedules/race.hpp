#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/base/ranking.hpp"

namespace drover::primitives {

inline Scheduler race(const Scheduler& of, const Router& router, const Number& entrants, const Number& rounds,
                      const Number& share) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> schedules = of(context, setting);
    const Allotment allotment(context, share(context.features));
    int count = std::min<int>(entrants(context.features).rounded(), static_cast<int>(schedules.size()));
    for (int rest = rounds(context.features).rounded(); rest > 0 && count > 1 && !allotment.is_over();
         --rest) {
      const Allotment round(context, Fixed(1) / rest);
      std::vector<int> scores;
      for (int index = 0; index < count && !round.is_over(); ++index) {
        const Allotment turn(context, Fixed(1) / (count - index));
        scores.push_back(router(context, setting, schedules[index]).score);
      }
      if (!scores.empty()) schedules = best_of(schedules, scores, count);
      count = std::min((count + 2) / 3, static_cast<int>(schedules.size()));
    }
    return schedules;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration race_declaration = declare(
    "race", race,
    "Successive halving with a real router: each round routes the robots along each schedule, and the best "
    "third go on to the next.",
    {part("of", "Proposes the schedules.", "fit()"),
     part("router", "Routes the robots along each schedule, which gives its score.", "negotiate(share = 1)"),
     number("entrants", "How many of the first proposals take part.", "4", {1, 32, Scale::integer}),
     number("rounds", "The largest number of rounds.", "1", {1, 3, Scale::integer}), share_parameter("0.2")});
#endif

}  // namespace drover::primitives
