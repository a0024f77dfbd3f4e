#pragma once

#include <algorithm>
#include <numeric>

#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Order farthest_first() {
  return [](Context& context) {
    const auto& robots = context.instance.robots;
    const auto distance = [&](int robot) {
      return manhattan(robots[robot].start, robots[robot].destination);
    };
    std::vector<int> order(robots.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return distance(a) > distance(b); });
    return order;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration farthest_first_declaration =
    declare("farthest_first", farthest_first, "Robots with the longest way first.");
#endif

}  // namespace drover::primitives
