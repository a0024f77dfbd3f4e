#pragma once

#include "strategies/base/kinds.hpp"

namespace drover::primitives {

inline WallTemplate none() {
  return [](Context& context, const Setting& /*setting*/, const Schedule& /*schedule*/) {
    return WallHints(context.instance.side());
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration none_declaration =
    declare("none", none, "No template: the walls follow from the routes alone.");
#endif

}  // namespace drover::primitives
