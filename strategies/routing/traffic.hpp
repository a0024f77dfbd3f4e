#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "strategies/base/robot_set.hpp"
#include "strategies/base/route.hpp"
#include "strategies/kernel/boards.hpp"

namespace drover::detail {

/// What the placed routes need of each edge, and of each cell in each slot.
///
/// The counts of a cell wrap when eight robots share it. That can hide a conflict but never harms a plan,
/// since every plan is played before it is kept.
class Traffic {
 public:
  /// Empties the board.
  void reset(const std::vector<Step>& steps) {
    behind_.assign(1, 0);
    for (const Step& step : steps) behind_.push_back(-offset_of(step.direction));
    slots_.assign(behind_.size(), {});
    crossers = {};
    stoppers = {};
    std::fill(users_.begin(), users_.end(), Users{});
  }

  void add(int robot, const Route& route) { count<1>(robot, route); }
  void remove(int robot, const Route& route) { count<-1>(robot, route); }

  /// The counts of all cells in a slot.
  const Byte* in_slot(int slot) const { return slots_[slot].data() + lane_count; }

  /// From a cell to the one behind it in the step that leads to `slot`.
  int behind(int slot) const { return behind_[slot]; }

  const RobotSet& crossing(Edge edge) const { return users_[edge].crossing; }
  const RobotSet& stopping(Edge edge) const { return users_[edge].stopping; }

  /// Whether a robot leans where nobody stays ahead of it.
  static bool lacks_support(Byte counts) { return (counts & lean_bits) != 0 && (counts & support_bits) == 0; }

  /// Calls `visit` for each conflict of a placed route with its place: an edge, or `edge_count` plus a cell.
  /// Conflicts in successive slots count once.
  template <class Visit>
  void for_each_conflict(const Route& route, Visit visit) const {
    for (const Edge edge : route.crossings) {
      if (stoppers[edge] != 0) visit(edge);
    }
    for (const Edge edge : route.stops) {
      if (crossers[edge] != 0) visit(edge);
    }
    const Byte* counts = in_slot(0);
    const Slot* last = nullptr;
    for (const Slot& slot : route.slots) {
      if ((is_conflict[counts[slot.from]] | is_conflict[counts[slot.to]]) != 0) {
        if (last == nullptr || last + 1 != &slot)
          visit(edge_count + (is_conflict[counts[slot.from]] != 0 ? slot.from : slot.to));
        last = &slot;
      }
      counts += slot_stride;
    }
  }

  EdgeBytes crossers{};
  EdgeBytes stoppers{};

 private:
  struct Users {
    RobotSet crossing;
    RobotSet stopping;
  };

  static constexpr std::array<Byte, 256> is_conflict = [] {
    std::array<Byte, 256> table{};
    for (int counts = 0; counts < 256; ++counts) {
      table[counts] =
          (counts & touch_bits) > 1 || ((counts & lean_bits) != 0 && (counts & support_bits) == 0) ? 1 : 0;
    }
    return table;
  }();

  template <int sign>
  void count(int robot, const Route& route) {
    const auto change = [](Byte& counts, int amount) { counts = static_cast<Byte>(counts + sign * amount); };
    Byte* counts = slots_[0].data() + lane_count;
    const int* back = behind_.data();
    for (const Slot& slot : route.slots) {
      // Read first, since a store of bytes could change them.
      const int from = slot.from;
      const int to = slot.to;
      const Arrival arrival = slot.arrival;
      change(counts[from], arrival == Arrival::leaned ? one_touch + one_lean : one_touch);
      change(counts[from + *back++], arrival == Arrival::moved ? 0 : one_support);
      if (to != from) change(counts[to], one_touch);
      counts += slot_stride;
    }
    Users* const users = users_.data();
    for (const Edge edge : route.crossings) {
      change(crossers[edge], 1);
      users[edge].crossing.toggle(robot);
    }
    for (const Edge edge : route.stops) {
      change(stoppers[edge], 1);
      users[edge].stopping.toggle(robot);
    }
  }

  std::vector<Bytes<slot_stride>> slots_;
  std::vector<int> behind_;
  std::vector<Users> users_ = std::vector<Users>(edge_count);
};

}  // namespace drover::detail
