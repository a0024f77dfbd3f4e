#pragma once

#include <vector>

#include "strategies/engine/shape.hpp"
#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Scheduler double_spiral(const Number& runs, const Number& taper, const Number& slack) {
  return [=](Context& context, const Setting& setting) {
    const int count = runs(context.features).rounded();
    Shape shape;
    Direction direction = up;
    for (int index = 0; index < count; ++index) {
      shape.push_back({direction, tapered(index, count, taper(context.features))});
      direction = index < count / 2 ? turned_left(direction) : turned_right(direction);
    }
    return std::vector<Schedule>{sized(context, shape, setting.groups, slack(context.features).rounded())};
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration double_spiral_declaration =
    declare("double_spiral", double_spiral,
            "A spiral that winds out one way and back in the other: up, left, down, right, down, left, up.",
            {number("runs", "How many.", "9", {6, 16, Scale::integer}),
             number("taper", "How much shorter the runs are toward both ends.", "0.7", {0, 1}),
             number("slack", "Steps in each direction beyond the second largest need.", "0",
                    {-4, 12, Scale::integer})});
#endif

}  // namespace drover::primitives
