#pragma once

#include <algorithm>

#include "strategies/base/features.hpp"
#include "strategies/base/schedule.hpp"

// What the judges of schedules weigh besides steps, moves and conflicts.
namespace drover::detail {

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

/// 1 at 100 robots. It grows with the square of their number, as their conflicts do.
inline Fixed fullness_of(const Features& features) { return features.robots * features.robots / 10'000; }

}  // namespace drover::detail
