#pragma once

#include <algorithm>

#include "strategies/base/kinds.hpp"
#include "strategies/base/ranking.hpp"

namespace drover::primitives {

inline Grouping outliers(const Number& count, const RobotNumber& key) {
  return [=](Context& context) {
    const int robots = context.instance.robot_count();
    const std::vector<int> order =
        ranked(robots, [&](int robot) { return 0 - key(context.survey.robots[robot]); });
    Groups groups(robots, 0);
    for (int rank = std::min(robots, count(context.features).rounded()); rank > 0; --rank)
      groups[order[rank - 1]] = 1;
    return groups;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration outliers_declaration =
    declare("outliers", outliers,
            "Puts a few robots into a second group, such as those whose long ways would lengthen the "
            "schedule for all.",
            {number("count", "The number of robots in the second group.", "2", {1, 20, Scale::integer}),
             number("key", "The robots with the highest value of this formula go into the second group.",
                    "distance + detour", {-1000, 1000})});
#endif

}  // namespace drover::primitives
