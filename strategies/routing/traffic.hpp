#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "strategies/base/robot_set.hpp"
#include "strategies/base/route.hpp"
#include "strategies/kernel/boards.hpp"

namespace drover::detail {

/// The reservation table: what the placed routes need of each edge, and of each cell in each time step.
///
/// The counts of a cell wrap when eight robots share it. That can hide a conflict but never harms a plan,
/// since every plan is played before it is kept.
class Traffic {
 public:
  /// Empties the board.
  void reset(const std::vector<Step>& steps) {
    behind_ = std::vector<int>(steps.size() + 1);
    for (std::size_t t = 0; t < steps.size(); ++t) behind_[t + 1] = -offset_of(steps[t].direction);
    if (counts_.size() < behind_.size()) counts_ = decltype(counts_)(behind_.size());
    for (std::size_t t = 0; t < behind_.size(); ++t) counts_[t].fill(0);
    crossers = {};
    stoppers = {};
    for (Users& users : users_) users = {};
  }

  /// From now on `crossing` and `stopping` are kept too, which only ejection chains need. The board is empty.
  void name_users() { users_ = std::vector<Users>(edge_count); }
  bool names_users() const { return !users_.empty(); }

  void add(int robot, const Route& route) { count<1>(robot, route); }
  void remove(int robot, const Route& route) { count<-1>(robot, route); }

  /// The counts of all cells in a time step.
  const Byte* at_time(int t) const { return counts_[t].data() + lane_count; }

  /// From a cell to the one behind it in the step that leads to time step `t`.
  int behind(int t) const { return behind_[t]; }

  const RobotSet& crossing(Edge edge) const { return users_[edge].crossing; }
  const RobotSet& stopping(Edge edge) const { return users_[edge].stopping; }

  /// Whether a robot leans where nobody stays ahead of it.
  static bool lacks_support(Byte counts) { return is_conflict[counts & ~touch_bits] != 0; }

  /// Calls `visit` for each conflict of a placed route with its place: an edge, or `edge_count` plus a cell.
  /// Conflicts in successive time steps count once.
  template <class Visit>
  void for_each_conflict(const Route& route, Visit visit) const {
    for (const Edge edge : route.crossings) {
      if (stoppers[edge] != 0) visit(edge);
    }
    for (const Edge edge : route.stops) {
      if (crossers[edge] != 0) visit(edge);
    }
    const Byte* counts = at_time(0);
    const Slot* last = nullptr;
    for (const Slot& slot : route.slots) {
      if ((is_conflict[counts[slot.from]] | is_conflict[counts[slot.to]]) != 0) {
        if (last == nullptr || last + 1 != &slot)
          visit(edge_count + (is_conflict[counts[slot.from]] != 0 ? slot.from : slot.to));
        last = &slot;
      }
      counts += time_stride;
    }
  }

  bool has_conflict(const Route& route) const {
    const auto any_of = [](const std::vector<Edge>& edges, const EdgeBytes& others) {
      return std::any_of(edges.begin(), edges.end(), [&](Edge edge) { return others[edge] != 0; });
    };
    if (any_of(route.stops, crossers) || any_of(route.crossings, stoppers)) return true;
    const Byte* counts = at_time(0);
    for (const Slot& slot : route.slots) {
      if ((is_conflict[counts[slot.from]] | is_conflict[counts[slot.to]]) != 0) return true;
      counts += time_stride;
    }
    return false;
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

  // What a robot adds, by its `Arrival`: to its cell, and to the one behind it.
  static constexpr std::array<Byte, 4> own_counts{one_touch, one_touch, one_touch, one_touch + one_lean};
  static constexpr std::array<Byte, 4> counts_behind{0, one_support, one_support, one_support};

  template <int sign>
  void count(int robot, const Route& route) {
    const auto change = [](Byte& counts, int amount) { counts = static_cast<Byte>(counts + sign * amount); };
    Byte* counts = counts_[0].data() + lane_count;
    const int* back = behind_.data();
    for (const Slot& slot : route.slots) {
      // Read first, since a store of bytes could change them.
      const int from = slot.from;
      const int to = slot.to;
      const auto arrival = static_cast<std::size_t>(slot.arrival);
      change(counts[from], own_counts[arrival]);
      change(counts[from + *back++], counts_behind[arrival]);
      if (to != from) [[unlikely]]
        change(counts[to], one_touch);
      counts += time_stride;
    }
    for (const Edge edge : route.crossings) change(crossers[edge], 1);
    for (const Edge edge : route.stops) change(stoppers[edge], 1);
    if (!names_users()) return;
    Users* const users = users_.data();
    for (const Edge edge : route.crossings) users[edge].crossing.toggle(robot);
    for (const Edge edge : route.stops) users[edge].stopping.toggle(robot);
  }

  std::vector<Bytes<time_stride>> counts_;
  std::vector<int> behind_;
  std::vector<Users> users_;
};

}  // namespace drover::detail
