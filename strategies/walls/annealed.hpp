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
    "Anneals single walls against the sum of the robots' ways home after the schedule: the method that won "
    "the contest.",
    {number("heat", "In steps of that sum.", "cool(6, 0.6)", {0.05, 40, Scale::logarithmic}),
     number("upkeep", "What a wall counts in that sum, since it hinders the walk home.", "1.8", {0, 6}),
     detail::discount_parameter(), share_parameter("0.3")});
#endif

}  // namespace drover::primitives
