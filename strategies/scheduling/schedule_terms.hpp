#pragma once

#include <algorithm>
#include <cstdlib>

#include "strategies/base/features.hpp"
#include "strategies/base/schedule.hpp"

// What the hand-written judges of schedules weigh besides steps, moves and conflicts.
namespace drover::detail {

/// Where a schedule carries a robot that nothing stops, in rows plus columns.
struct Drift {
  int from_start = 0;  ///< The furthest along each axis.
  int from_end = 0;
  int net = 0;  ///< From its start to its end.
  Fixed mean;   ///< From its start, over all steps, with each run taken at its two ends.
};

inline Drift drift_of(const Schedule& schedule) {
  Drift drift;
  int area = 0;
  for (const bool vertical : {true, false}) {
    int at = 0;
    int least = 0;
    int most = 0;
    for (const Run& run : schedule) {
      const int before = at;
      if (is_vertical(run.direction) == vertical)
        at += offset_of(run.direction) > 0 ? run.length : -run.length;
      least = std::min(least, at);
      most = std::max(most, at);
      area += run.length * (std::abs(before) + std::abs(at));
    }
    drift.from_start += std::max(most, -least);
    drift.from_end += std::max(most - at, at - least);
    drift.net += std::abs(at);
  }
  drift.mean = Fixed::from_raw(area * Fixed::one / std::max(1, 2 * step_count(schedule)));
  return drift;
}

/// The excursion from both ends. The further a schedule carries robots, the more of them pile up at the
/// borders.
inline int excursion_of(const Schedule& schedule) {
  const Drift drift = drift_of(schedule);
  return drift.from_start + drift.from_end;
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
