#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/base/ranking.hpp"

namespace drover::primitives {

inline Order by(const RobotNumber& key) {
  return [=](Context& context) {
    return ranked(context.instance.robot_count(),
                  [&](int robot) { return 0 - key(context.survey.robots[robot]); });
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration by_declaration =
    declare("by", by, "Sorts the robots by a formula of their features.",
            {number("key", "The robots with the highest value are routed first.", "distance + 2 * crowding",
                    {-1000, 1000})});
#endif

}  // namespace drover::primitives
