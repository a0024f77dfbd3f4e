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
inline const Declaration outliers_declaration = declare(
    "outliers", outliers, "Sets the few robots that would stretch the schedule apart, in a second group.",
    {number("count", "How many.", "2", {1, 20, Scale::integer}),
     number("key", "The highest are set apart.", "distance + detour", {-1000, 1000})});
#endif

}  // namespace drover::primitives
