#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/shape.hpp"

namespace drover::primitives {

inline Scheduler double_spiral(const Number& runs, const Number& taper, const Number& slack) {
  return [=](Context& context, const Setting& setting) {
    const int count = runs(context.features).rounded();
    Shape shape;
    Direction direction = up;
    for (int index = 0; index < count; ++index) {
      shape.push_back({direction, detail::tapered(index, count, taper(context.features))});
      direction = index < count / 2 ? turned_left(direction) : turned_right(direction);
    }
    return detail::proposal_of(context, shape, setting, slack);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration double_spiral_declaration =
    declare("double_spiral", double_spiral,
            "A spiral that winds out one way and back in the other: up, left, down, right, down, left, up.",
            {number("runs", "The number of runs. A run is one group command, repeated.", "9",
                    {6, 16, Scale::integer}),
             detail::taper_parameter(), detail::slack_parameter()});
#endif

}  // namespace drover::primitives
