#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "core/bound.hpp"
#include "strategies/base/route.hpp"
#include "strategies/kernel/sweep_job.hpp"

namespace drover::detail {

/// A draft's steps as one group sees them.
struct Itinerary {
  Itinerary() = default;
  Itinerary(const std::vector<Step>& steps, int group) : motions(steps.size() + 1), legs(steps.size() + 2) {
    motions[0] = resting;
    legs[0] = {1, 0, resting, Echo::none};
    std::int16_t t = 0;
    for (const Step& step : steps) {
      const Byte motion = step.group == group ? Byte{step.direction} : resting;
      motions[++t] = motion;
      if (motion != resting && motion != legs[leg_count - 1].motion) {
        legs[leg_count] = {t, t, motion, echo_of(motion)};
        ++leg_count;
      }
      legs[leg_count - 1].last = t;
      if (motion != resting) ++served[motion];
    }
  }

  /// The steps in one direction that a robot lacks.
  int shortfall(const Needs& needs, Direction direction) const {
    return std::max(0, needs[direction] - served[direction]);
  }

  /// The steps up or down that a robot can do without, whichever are fewer.
  int spare_rows(const Needs& needs) const {
    return std::min(served[up] - needs[up], served[down] - needs[down]);
  }

  std::vector<Byte> motions;
  std::vector<Leg> legs;  ///< At least one empty one follows the last.
  int leg_count = 1;
  Needs served{};

 private:
  Echo echo_of(Byte motion) const {
    if (leg_count < 3) return Echo::none;
    const Byte earlier = legs[leg_count - 2].motion;
    const auto is_upright = [](Byte direction) { return is_vertical(static_cast<Direction>(direction)); };
    if (is_upright(legs[leg_count - 1].motion) == is_upright(motion) ||
        is_upright(earlier) != is_upright(motion))
      return Echo::none;
    return earlier == motion ? Echo::again : Echo::back;
  }
};

/// The layers of one robot's search. Each holds only the rows that the robot can have reached from its start
/// and from which it can still reach its destination, and they lie back to back to stay in the cache.
struct Cone {
  /// Allows for `vertical_moves`, which are at least those that the robot cannot do without.
  void shape(const Robot& robot, int side, const Itinerary& itinerary, int vertical_moves) {
    margin = vertical_moves;
    int top = row_of(robot.start) - margin;
    int bottom = row_of(robot.start) + margin;
    int top_for_home = row_of(robot.destination) - itinerary.served[down] - margin;
    int bottom_for_home = row_of(robot.destination) + itinerary.served[up] + margin;
    int free = 1;
    Layer* layer = layers.data();
    for (const Byte motion : itinerary.motions) {
      const int rise = motion == up ? 1 : 0;
      const int fall = motion == down ? 1 : 0;
      const int begin = std::max({top -= rise, top_for_home += fall, 0}) >> 1;
      const int end = (std::min({bottom += fall, bottom_for_home -= rise, side - 1}) >> 1) + 1;
      *layer++ = {(free - begin) * lane_count, static_cast<std::int16_t>(begin * lane_count),
                  static_cast<std::int16_t>(end * lane_count)};
      free += end - begin + 1;
    }
    vectors = free - 1 - static_cast<int>(itinerary.motions.size());
  }

  std::vector<Layer> layers;  ///< By time step. The owner makes room for them.
  int vectors = 0;            ///< In all layers.
  int margin = -1;            ///< Negative until it is shaped.
  int group = 0;              ///< Whose itinerary it follows.
};

}  // namespace drover::detail
