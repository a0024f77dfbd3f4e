#pragma once

#include <vector>

#include "strategies/engine/shape.hpp"
#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Scheduler spiral(const Number& runs, const Number& taper, const Number& slack) {
  return [=](Context& context, const Setting& setting) {
    const int count = runs(context.features).rounded();
    Shape shape;
    Direction direction = up;
    for (int index = 0; index < count; ++index, direction = turned_left(direction)) {
      shape.push_back({direction, tapered(index, count, taper(context.features))});
    }
    return std::vector<Schedule>{sized(context, shape, setting.groups, slack(context.features).rounded())};
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration spiral_declaration =
    declare("spiral", spiral, "Runs that always turn the same way: up, left, down, right, up and on.",
            {number("runs", "How many.", "9", {4, 16, Scale::integer}),
             number("taper", "How much shorter the runs are toward both ends.", "0.7", {0, 1}),
             number("slack", "Steps in each direction beyond the second largest need.", "0",
                    {-4, 12, Scale::integer})});
#endif

}  // namespace drover::primitives
