#pragma once

// Written for the first release, in which a built-in primitive passed on the names that it used.
#include "strategies/schedules/fit.hpp"

namespace drover::primitives {

inline Scheduler old_judged(const Scheduler& of) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> schedules = of(context, setting);
    LoneJudge judge(context, setting.groups);
    const Schedule other = edited(schedules[0], 14, context.random);
    if (judge.moves(other) + sway_of(other) < judge.moves(schedules[0])) schedules[0] = other;
    return schedules;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration old_judged_declaration =
    declare("old_judged", old_judged, "Tries one edit.", {part("of", "The schedules.", "spiral()")});
#endif

}  // namespace drover::primitives
