#pragma once

#include <algorithm>
#include <utility>

#include "core/random.hpp"
#include "strategies/base/schedule.hpp"

namespace drover::detail {

/// Another run of the same group in `direction`, if a few draws find one.
inline Run* partner_of(Schedule& schedule, const Run& run, Direction direction, Random& random) {
  for (int draw = 0; draw < 20; ++draw) {
    Run& other = schedule[random.below(static_cast<int>(schedule.size()))];
    if (&other != &run && other.direction == direction && other.group == run.group) return &other;
  }
  return nullptr;
}

/// Cuts a run in two and puts `inserted` between.
inline void split_round(Schedule& schedule, const Run& inserted, Random& random) {
  const auto at = schedule.begin() + random.below(static_cast<int>(schedule.size()));
  Run head = *at;
  head.length = random.between(0, std::max(0, at->length));
  at->length -= head.length;
  schedule.insert(schedule.insert(at, inserted), head);
}

inline void edit_once(Schedule& schedule, Random& random) {
  const int count = static_cast<int>(schedule.size());
  const int index = random.below(count);
  Run& run = schedule[index];
  const int spread = random.below(3);
  const int amount = 1 + spread * random.exponential() / 1024;
  const int change = random.percent(50) ? amount : -amount;
  const int kind = random.below(100);
  if (kind < 30) {
    run.length += change;
  } else if (kind < 65) {
    if (Run* other = partner_of(schedule, run, run.direction, random))
      other->length += std::min(amount, run.length);
    run.length -= amount;
  } else if (kind < 75) {
    if (Run* other = partner_of(schedule, run, opposite(run.direction), random)) other->length += change;
    run.length += change;
  } else if (kind < 80) {
    std::swap(run, schedule[(index + 1) % count]);
  } else {
    Run part = run;
    if (random.percent(70)) part.length = random.between(1, run.length);
    run.length -= part.length;
    if (kind < 90) {
      schedule.insert(schedule.begin() + random.below(count + 1), part);
    } else {
      split_round(schedule, part, random);
    }
  }
}

/// A run straight back tempts robots to stop at the edges that they have just crossed.
inline int reversals(const Schedule& schedule) {
  int count = 0;
  for (std::size_t i = 1; i < schedule.size(); ++i) {
    if (schedule[i].group == schedule[i - 1].group &&
        schedule[i].direction == opposite(schedule[i - 1].direction))
      ++count;
  }
  return count;
}

/// A schedule near this one: steps are added, dropped or handed to another run, or runs are swapped, split or
/// moved. It gains no reversal, and no run beyond `most_runs`. It is the same one if no edit is found.
inline Schedule edited(const Schedule& schedule, int most_runs, Random& random) {
  for (int draw = 0; draw < 20 && !schedule.empty(); ++draw) {
    Schedule other = schedule;
    do {
      edit_once(other, random);
      other = tidied(other);
    } while (!other.empty() && random.percent(25));
    const bool fits = other.size() <= std::max<std::size_t>(most_runs, schedule.size());
    if (fits && !other.empty() && other != schedule && reversals(other) <= reversals(schedule)) return other;
  }
  return schedule;
}

}  // namespace drover::detail
