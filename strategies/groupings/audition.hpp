#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/base/ranking.hpp"

namespace drover::primitives {

inline Grouping audition(const std::vector<Grouping>& of, const Order& order, const Scheduler& schedule,
                         const Router& router, const Number& share) {
  return [=](Context& context) {
    std::vector<Groups> entrants;
    for (const Grouping& grouping : of) detail::add_if_new(entrants, detail::renumbered(grouping(context)));
    const int count = static_cast<int>(entrants.size());
    const Allotment allotment(context, count > 1 ? share(context.features) : 0);
    int winner = 0;
    for (int index = 0, least = 0; index < count && !allotment.is_over(); ++index) {
      const Allotment turn(context, Fixed(1) / (count - index));
      const Setting setting{entrants[index], order(context), WallHints(context.instance.side())};
      const int score = router(context, setting, schedule(context, setting).front()).score;
      if (index > 0 && score >= least) continue;
      winner = index;
      least = score;
    }
    return entrants[winner];
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration audition_declaration =
    declare("audition", audition,
            "Tries each grouping with a short routing, and takes the one with the best score on this "
            "instance. Equal groupings are tried once; if all are equal, nothing is routed.",
            {list("of", "The groupings to try.", "[single(), flocks()]", 1, 6), detail::order_parameter(),
             part("schedule", "Makes the schedule for each grouping.", "weave()"),
             part("router", "Routes the robots under each grouping, which gives its score.",
                  "negotiate(settling = 0.5, share = 1)"),
             share_parameter("0.3")});
#endif

}  // namespace drover::primitives
