#pragma once

#include <cstdint>
#include <vector>

#include "strategies/base/edges.hpp"

namespace drover {

/// One group command, or with `no_group` none: an idle step only makes room for individual moves.
struct Step {
  static constexpr int no_group = -1;

  int group = no_group;
  Direction direction = up;

  bool is_idle() const { return group == no_group; }
  bool operator==(const Step&) const = default;
};

/// What a step did to a robot.
enum class Arrival : std::uint8_t {
  moved,
  rested,   ///< The step was not its group's.
  stopped,  ///< By a wall.
  leaned,   ///< On a robot ahead that stayed too.
};

/// One time step of a route: the time between two steps, in which a robot may make one individual move. Step
/// `t` leads from time step `t` to the next.
struct Slot {
  std::int16_t from = 0;
  std::int16_t to = 0;
  Arrival arrival = Arrival::moved;  ///< At `from`; `moved` in time step 0.
};

/// One robot's way through a schedule.
struct Route {
  std::vector<Slot> slots;  ///< Empty for a robot that has no route.
  std::vector<detail::Edge> crossings;
  std::vector<detail::Edge> stops;  ///< The edges that must be walls.
  int moves = 0;

  bool exists() const { return !slots.empty(); }

  /// Makes room for any route of this many time steps, so that re-routing never allocates.
  void reserve(std::size_t slot_count) {
    slots.reserve(slot_count);
    crossings.reserve(2 * slot_count);
    stops.reserve(slot_count);
  }

  /// Keeps the memory.
  void clear() {
    slots.clear();
    crossings.clear();
    stops.clear();
    moves = 0;
  }
};

}  // namespace drover
