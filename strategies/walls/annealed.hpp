#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/walls/shared/favouring.hpp"
#include "strategies/walls/shared/wall_annealer.hpp"

namespace drover::primitives {

inline WallTemplate annealed(const ProgressNumber& heat, const ProgressNumber& upkeep, const Number& discount,
                             const Number& share) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    const Allotment allotment(context, share(context.features));
    detail::WallAnnealer annealer(context, setting.groups, schedule);
    while (!schedule.empty() && annealer.ways() > 0 && !allotment.is_over()) {
      const Features now = allotment.features();
      const Fixed temperature = heat(now);
      const Fixed charge = upkeep(now);
      for (int step = 0; step < 16; ++step) annealer.step(temperature, charge);
    }
    return favouring(context, annealer.walls(), discount);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration annealed_declaration = declare(
    "annealed", annealed,
    "Favours walls found by simulated annealing: it adds and removes single walls to minimise the robots' "
    "total distance from home after the schedule. This method won the contest.",
    {number("heat", "Annealing temperature, in cells of that distance.", "cool(6, 0.6)",
            {0.05, 40, Scale::logarithmic}),
     number("upkeep", "What each wall adds to that distance, in cells, since walls hinder the walk home.",
            "1.8", {0, 6}),
     detail::discount_parameter(), share_parameter("0.3")});
#endif

}  // namespace drover::primitives
