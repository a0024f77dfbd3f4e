#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/routing/drafting.hpp"

namespace drover::primitives {

inline Router walk() {
  return [](Context& context, const Setting& setting, const Schedule& schedule) {
    const Draft draft{setting, detail::steps_of(context, schedule, setting.groups), {}};
    return Routed{draft, offer(context, draft)};
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration walk_declaration = declare("walk", walk,
                                                    "Plays the schedule with only the given and the fixed "
                                                    "walls, then walks each robot home by individual moves.");
#endif

}  // namespace drover::primitives
