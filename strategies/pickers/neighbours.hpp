#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/routing/routing.hpp"

namespace drover::primitives {

inline Picker neighbours(const Picker& of, const Number& count) {
  return [=](Context& context, const Routing& routing) {
    Pick pick = of(context, routing);
    const std::vector<Slot>& slots = routing.route(pick.first).slots;
    const int slot_count = static_cast<int>(slots.size());
    int t = context.random.below(slot_count);
    for (int passed = 0; passed < slot_count && slots[t].from == slots[t].to; ++passed)
      t = (t + 1) % slot_count;
    for (int wanted = count(context.features).rounded(); wanted > 0; --wanted) {
      int nearest = pick.first;
      int least = max_cells;
      for (int robot = 0; robot < routing.robot_count(); ++robot) {
        const int gap = manhattan(routing.route(robot).slots[t].to, slots[t].to);
        if (robot == pick.first || pick.others.contains(robot) || gap >= least) continue;
        nearest = robot;
        least = gap;
      }
      pick.others.insert(nearest);
      context.budget.charge(4 * routing.robot_count());
    }
    return pick;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration neighbours_declaration =
    declare("neighbours", neighbours,
            "Picks a robot, and with it the robots that are nearest to it when it makes one of its "
            "individual moves. All are ripped up together.",
            {part("of", "Picks the first robot.", "costliest()"),
             number("count", "The number of neighbours.", "1", {1, 6, Scale::integer})});
#endif

}  // namespace drover::primitives
