#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/base/ranking.hpp"

namespace drover::primitives {

inline Order farthest_first() {
  return [](Context& context) {
    return ranked(context.instance.robot_count(),
                  [&](int robot) { return 0 - context.survey.robots[robot].distance; });
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration farthest_first_declaration =
    declare("farthest_first", farthest_first,
            "The robots with the longest ways home come first, as they have the least choice.");
#endif

}  // namespace drover::primitives
