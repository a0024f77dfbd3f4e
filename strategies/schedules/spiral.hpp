#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/shape.hpp"

namespace drover::primitives {

inline Scheduler spiral(const Number& runs, const Number& taper, const Number& slack) {
  return [=](Context& context, const Setting& setting) {
    const int count = runs(context.features).rounded();
    Shape shape;
    Direction direction = up;
    for (int index = 0; index < count; ++index, direction = turned_left(direction)) {
      shape.push_back({direction, detail::tapered(index, count, taper(context.features))});
    }
    return detail::proposal_of(context, shape, setting, slack);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration spiral_declaration =
    declare("spiral", spiral, "Runs that always turn the same way: up, left, down, right, up and on.",
            {number("runs", "The number of runs. A run is one group command, repeated.", "9",
                    {4, 16, Scale::integer}),
             detail::taper_parameter(), detail::slack_parameter()});
#endif

}  // namespace drover::primitives
