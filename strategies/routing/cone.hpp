#pragma once

#include <algorithm>
#include <vector>

#include "core/bound.hpp"
#include "strategies/base/route.hpp"
#include "strategies/kernel/sweep.hpp"

namespace drover::detail {

/// The layers of one robot's search. Each holds only the rows that the robot can have reached from its start
/// and from which it can still reach its destination, and they lie back to back to stay in the cache.
class Cone {
 public:
  void reset(const std::vector<Step>& steps, int group_count) {
    itineraries_.resize(group_count);
    for (int group = 0; group < group_count; ++group) {
      std::vector<Leg>& legs = itineraries_[group];
      legs.assign(1, {});
      Byte last = resting;
      for (const Step& step : steps) {
        Leg leg = legs.back();
        leg.motion = step.group == group ? Byte{step.direction} : resting;
        leg.ups += leg.motion == up ? 1 : 0;
        leg.downs += leg.motion == down ? 1 : 0;
        if (leg.motion != resting) {
          legs.back().turns = last != resting && last != leg.motion;
          last = leg.motion;
        }
        legs.push_back(leg);
      }
      legs.back().turns = true;
    }
    layers.resize(steps.size() + 1);
    memory_.resize(std::max(memory_.size(), layers.size() + 2));
  }

  /// The vertical steps that the schedule lacks for a robot, in the direction in which it lacks more.
  int shortfall(int group, const Needs& needs) const {
    const Leg& last = itineraries_[group].back();
    return std::max({0, needs[up] - last.ups, needs[down] - last.downs});
  }

  /// Allows for `margin` vertical individual moves, at least 1 and the shortfall. Returns the vectors in all
  /// layers.
  int shape(const Robot& robot, int group, int margin) {
    const std::vector<Leg>& legs = itineraries_[group];
    const int start = row_of(robot.start);
    const int top = row_of(robot.destination) - legs.back().downs;
    const int bottom = row_of(robot.destination) + legs.back().ups;
    Byte* const first = memory_[1].data();
    Byte* free = first;
    Layer* layer = layers.data();
    for (const Leg leg : legs) {
      const int begin = (std::max(std::max(start - leg.ups, top + leg.downs) - margin, 0) >> 1) * lane_count;
      const int end =
          (std::min(std::min(start + leg.downs, bottom - leg.ups) + margin, max_side - 1) >> 1) * lane_count +
          lane_count;
      *layer++ = {
          free - begin, static_cast<std::int16_t>(begin), static_cast<std::int16_t>(end), 0, 0, leg.motion,
          leg.turns};
      free += end - begin + lane_count;
    }
    return static_cast<int>(free - first) / lane_count - static_cast<int>(legs.size());
  }

  std::vector<Layer> layers;

 private:
  /// A slot as one group sees it.
  struct Leg {
    int ups = 0;  ///< The group's steps up so far.
    int downs = 0;
    Byte motion = resting;
    bool turns = false;
  };

  std::vector<std::vector<Leg>> itineraries_;
  std::vector<Bytes<max_cells + lane_count>> memory_;
};

}  // namespace drover::detail
