#pragma once

#include "strategies/base/kinds.hpp"

namespace drover::primitives {

inline Grouping single() {
  return [](Context& context) { return Groups(context.instance.robots.size(), 0); };
}

#ifdef DROVER_CATALOGUE
inline const Declaration single_declaration =
    declare("single", single, "All robots in one group, so that each command serves everyone.");
#endif

}  // namespace drover::primitives
