#pragma once

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/shape.hpp"

namespace drover::primitives {

inline Scheduler runs(const std::vector<Number>& weights, const Number& slack) {
  return [=](Context& context, const Setting& setting) {
    Shape shape;
    Direction direction = up;
    for (const Number& number : weights) {
      const int weight = (10 * number(context.features)).rounded();
      if (!shape.empty()) direction = weight < 0 ? turned_right(direction) : turned_left(direction);
      shape.push_back({direction, std::max(1, std::abs(weight))});
    }
    return detail::proposal_of(context, shape, setting, slack);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration runs_declaration =
    declare("runs", runs,
            "A schedule of any shape, with one run for each weight. The first run goes up, and each later "
            "one turns left, or right if its weight is negative.",
            {list("weights",
                  "The relative lengths of the runs: two upward runs with weights 1 and 3 get a quarter and "
                  "three quarters of the upward steps.",
                  "[4, 6, 8, 10, 13, -10, -8, -6, -4]", 2, 18, {-20, 20}),
             detail::slack_parameter()});
#endif

}  // namespace drover::primitives
