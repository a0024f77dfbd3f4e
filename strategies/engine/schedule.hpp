#pragma once

#include <algorithm>
#include <compare>
#include <vector>

#include "core/grid.hpp"
#include "strategies/fixed.hpp"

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

/// How far the schedule carries a robot that nothing stops, from its start and from its end, along each axis,
/// added up. The further, the more robots pile up at the borders.
inline int sway_of(const Schedule& schedule) {
  int sway = 0;
  for (const bool vertical : {true, false}) {
    int at = 0;
    int least = 0;
    int most = 0;
    for (const Run& run : schedule) {
      if (is_vertical(run.direction) == vertical)
        at += offset_of(run.direction) > 0 ? run.length : -run.length;
      least = std::min(least, at);
      most = std::max(most, at);
    }
    sway += std::max(most, -least) + std::max(most - at, at - least);
  }
  return sway;
}

/// The steps of the last run and half those of the first; each run further in counts a quarter of the one
/// outside it. At both ends a robot's cell is given, so a long run leaves it little choice of walls, and at
/// the last most robots need one at their very destination.
inline Fixed ends_of(const Schedule& schedule) {
  Fixed ends;
  Fixed weight = 1;
  for (std::size_t i = 0; i < schedule.size(); ++i, weight = weight / 4)
    ends = ends + weight * (2 * schedule[schedule.size() - 1 - i].length + schedule[i].length) / 2;
  return ends;
}

/// `bonus` for each run of five steps or more, and a part of it for a shorter one.
inline Fixed bonus_for_runs(const Schedule& schedule, Fixed bonus) {
  constexpr int full_run = 5;
  Fixed sum;
  for (const Run& run : schedule) sum = sum + bonus * std::min(run.length, full_run) / full_run;
  return sum;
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
