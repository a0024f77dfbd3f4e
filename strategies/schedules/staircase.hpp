#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/shape.hpp"

namespace drover::primitives {

inline Scheduler staircase(const Number& stairs, const Number& slack) {
  return [=](Context& context, const Setting& setting) {
    const int count = stairs(context.features).rounded();
    Shape shape;
    const auto climb = [&](Direction vertical, Direction horizontal, int times) {
      for (int stair = 0; stair < times; ++stair) shape.insert(shape.end(), {{vertical, 1}, {horizontal, 1}});
    };
    climb(up, left, (count + 1) / 2);
    climb(down, right, count);
    climb(up, left, count / 2);
    return detail::proposal_of(context, shape, setting, slack);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration staircase_declaration =
    declare("staircase", staircase,
            "A schedule that zigzags halfway up and left, all the way down and right, and back up and left.",
            {number("stairs", "The number of stairs on the way down and right; each is two runs.", "2",
                    {1, 5, Scale::integer}),
             detail::slack_parameter()});
#endif

}  // namespace drover::primitives
