#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "strategies/base/context.hpp"
#include "strategies/base/schedule.hpp"
#include "strategies/base/setting.hpp"

namespace drover {

/// A schedule whose lengths are weights: each direction's steps are shared among its runs by them.
using Shape = std::vector<Run>;

constexpr Direction turned_left(Direction direction) {
  constexpr std::array<Direction, 4> turned{left, right, down, up};
  return turned[direction];
}
constexpr Direction turned_right(Direction direction) { return opposite(turned_left(direction)); }

namespace detail {

/// The weight of run `index` of `count`: `taper` 0 makes all alike, 1 lets them shrink to nothing at both
/// ends.
inline int tapered(int index, int count, Fixed taper) {
  const int from_end = std::min(index, count - 1 - index);
  return std::max(1, (100 - taper * 100 * (count - 1 - 2 * from_end) / count).rounded());
}

/// The steps in each direction that a group gets: the second largest need among its robots, since one robot's
/// further steps cost the same as individual moves.
inline Needs steps_wanted(const Context& context, const Groups& groups, int group) {
  Needs largest{};
  Needs second{};
  for (std::size_t robot = 0; robot < groups.size(); ++robot) {
    if (groups[robot] != group) continue;
    for (const Direction direction : directions) {
      const int need = context.survey.needs[robot][direction];
      second[direction] = std::max(second[direction], std::min(largest[direction], need));
      largest[direction] = std::max(largest[direction], need);
    }
  }
  return second;
}

/// Takes `weight` out of `weights`, and its share out of `steps`, so that the last run gets all that is left.
inline int take_share(int& steps, int& weights, int weight) {
  const int share = (steps * weight + weights / 2) / weights;
  steps -= share;
  weights -= weight;
  return share;
}

}  // namespace detail

/// The shape for one group after the other, with `slack` more steps in each direction that the group needs.
/// A direction that the shape lacks comes last.
inline Schedule sized(Context& context, Shape shape, const Groups& groups, int slack) {
  Needs all_weights{};
  for (const Run& run : shape) all_weights[run.direction] += run.length;
  for (const Direction direction : {up, left, down, right}) {
    if (all_weights[direction] == 0) shape.push_back({direction, all_weights[direction] = 1});
  }
  Schedule schedule;
  for (int group = 0; group < group_count(groups); ++group) {
    Needs steps = detail::steps_wanted(context, groups, group);
    for (int& count : steps) count = count == 0 ? 0 : std::max(0, count + slack);
    Needs weights = all_weights;
    for (const auto& [direction, weight, unused] : shape) {
      schedule.push_back(
          {direction, detail::take_share(steps[direction], weights[direction], weight), group});
    }
    context.budget.charge(500 + 5 * std::ssize(groups));
  }
  return tidied(schedule);
}

namespace detail {

/// What a primitive with one shape returns.
inline std::vector<Schedule> proposal_of(Context& context, const Shape& shape, const Setting& setting,
                                         const Number& slack) {
  return {sized(context, shape, setting.groups, slack(context.features).rounded())};
}

}  // namespace detail

}  // namespace drover
