#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/ranking.hpp"
#include "strategies/scheduling/shape.hpp"

namespace drover::detail {

/// Bit 0 of `symmetry` exchanges up and down, bit 1 left and right, bit 2 the axes.
constexpr Direction mirrored(Direction direction, int symmetry) {
  const int flip = is_vertical(direction) ? symmetry & 1 : symmetry >> 1 & 1;
  return static_cast<Direction>(direction ^ flip ^ (symmetry >> 1 & 2));
}

/// Each direction keeps the slack that it had over its group's `wanted` steps.
inline Schedule mirrored(Schedule schedule, int symmetry, const std::vector<Needs>& wanted) {
  for (int group = 0; group < std::ssize(wanted); ++group) {
    Needs old_steps{};
    for (const Run& run : schedule) old_steps[run.direction] += run.group == group ? run.length : 0;
    Needs new_steps{};
    for (const Direction old : directions) {
      const int gained = wanted[group][mirrored(old, symmetry)] - wanted[group][old];
      new_steps[old] = std::max(0, old_steps[old] + gained);
      if (old_steps[old] == 0) schedule.push_back({old, old_steps[old] = 1, group});
    }
    for (Run& run : schedule) {
      if (run.group != group) continue;
      run.length = take_share(new_steps[run.direction], old_steps[run.direction], run.length);
      run.direction = mirrored(run.direction, symmetry);
    }
  }
  return tidied(schedule);
}

}  // namespace drover::detail

namespace drover::primitives {

inline Scheduler symmetries(const std::vector<Scheduler>& of) {
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> originals;
    for (const Scheduler& scheduler : of) {
      for (const Schedule& proposed : scheduler(context, setting)) {
        if (originals.size() < 32) originals.push_back(proposed);
      }
    }
    std::vector<Needs> wanted(group_count(setting.groups));
    for (int group = 0; group < std::ssize(wanted); ++group)
      wanted[group] = detail::steps_wanted(context, setting.groups, group);
    std::vector<Schedule> images;
    for (int symmetry = 0; symmetry < 8; ++symmetry) {
      for (const Schedule& original : originals) {
        detail::add_if_new(images, detail::mirrored(original, symmetry, wanted));
        context.budget.charge(600);
      }
    }
    return images;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration symmetries_declaration =
    declare("symmetries", symmetries,
            "Proposes all eight rotations and reflections of up to 32 schedules. Each is resized to the "
            "steps that the robots need in its new directions.",
            {list("of", "The schedules to rotate and reflect.", "[spiral(), double_spiral()]", 1, 12)});
#endif

}  // namespace drover::primitives
