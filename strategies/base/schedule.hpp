#pragma once

#include <algorithm>
#include <compare>
#include <vector>

#include "core/grid.hpp"

namespace drover {

/// One group command, given `length` times in a row.
struct Run {
  Direction direction = up;
  int length = 0;
  int group = 0;

  auto operator<=>(const Run&) const = default;
};

/// The group commands of a plan.
using Schedule = std::vector<Run>;

/// Longer schedules are cut off: they would be slow to route along, and never good.
inline constexpr int max_steps = 300;

inline int step_count(const Schedule& schedule) {
  int steps = 0;
  for (const Run& run : schedule) steps += run.length;
  return steps;
}

/// Without empty runs or steps beyond `max_steps`, and with like neighbours joined.
inline Schedule tidied(const Schedule& schedule) {
  Schedule tidy;
  tidy.reserve(schedule.size());
  int room = max_steps;
  for (Run run : schedule) {
    run.length = std::min(run.length, room);
    if (run.length <= 0) continue;
    room -= run.length;
    if (!tidy.empty() && tidy.back().direction == run.direction && tidy.back().group == run.group) {
      tidy.back().length += run.length;
    } else {
      tidy.push_back(run);
    }
  }
  return tidy;
}

}  // namespace drover
