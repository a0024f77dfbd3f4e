#pragma once

#include <numeric>
#include <vector>

#include "strategies/base/kinds.hpp"

namespace drover::primitives {

inline Order random() {
  return [](Context& context) {
    std::vector<int> order(context.instance.robots.size());
    std::iota(order.begin(), order.end(), 0);
    context.random.shuffle(order);
    return order;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration random_declaration = declare("random", random, "A random order.");
#endif

}  // namespace drover::primitives
