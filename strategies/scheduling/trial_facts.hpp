#pragma once

#include <algorithm>
#include <optional>

#include "strategies/routing/routing.hpp"

namespace drover {

/// A routing as it stands, conflicts and all: what a `TrialNumber` reads besides its schedule.
class TrialFacts {
 public:
  /// Counts of edges.
  struct Edges {
    int ways = 0;
    int walls = 0;
    int contested = 0;
  };

  TrialFacts(Context& shared, const Routing& routing) : context(shared), routing_(routing) {
    for (int robot = 0; robot < routing.robot_count(); ++robot) {
      if (!routing.is_placed(robot)) ++unrouted_;
      for (const detail::Edge edge : routing.route(robot).stops) pairs_ += routing.traffic().crossers[edge];
      bool is_troubled = false;
      routing.for_each_conflict(robot, [&](int place) {
        cells_ += place >= detail::edge_count ? 1 : 0;
        is_troubled = true;
      });
      troubled_ += is_troubled ? 1 : 0;
    }
  }

  /// Those of the routing's schedule with this trial's, as if only a share of its conflicts were left. They
  /// are valid until the next call.
  Features features(Features of_schedule, Fixed conflict_share = 1) {
    conflict_share_ = conflict_share;
    of_schedule.of.trial = this;
    return of_schedule;
  }

  const Routing& routing() const { return routing_; }
  bool is_consistent() const { return pairs_ + cells_ + unrouted_ == 0; }
  int unrouted() const { return unrouted_; }
  int troubled_robots() const { return troubled_; }
  Fixed edge_conflicts() const { return conflict_share_ * pairs_; }
  Fixed cell_conflicts() const { return conflict_share_ * cells_; }

  [[gnu::noinline]] Edges edges() {
    if (has_edges_) return edges_;
    const detail::Traffic& traffic = routing_.traffic();
    Edges counts;
    for (int edge = 0; edge < detail::edge_count; ++edge) {
      const int is_way = traffic.crossers[edge] > 0 ? 1 : 0;
      const int is_wall = traffic.stoppers[edge] > 0 ? 1 : 0;
      counts = {counts.ways + is_way, counts.walls + is_wall, counts.contested + (is_way & is_wall)};
    }
    context.budget.charge(700);
    has_edges_ = true;
    return edges_ = counts;
  }

  /// Of `count(route)` over all routes.
  template <class Count>
  int total(Count count) const {
    int sum = 0;
    for (const Route& route : routing_.draft().routes) sum += static_cast<int>(count(route));
    context.budget.charge(routing_.robot_count());
    return sum;
  }

  int leans() {
    if (leans_) return *leans_;
    context.budget.charge(routing_.robot_count() * std::ssize(routing_.draft().steps) / 2);
    return leans_.emplace(total([](const Route& route) {
      return std::count_if(route.slots.begin(), route.slots.end(),
                           [](Slot slot) { return slot.arrival == Arrival::leaned; });
    }));
  }

  Context& context;

 private:
  const Routing& routing_;
  int pairs_ = 0;
  int cells_ = 0;
  int unrouted_ = 0;
  int troubled_ = 0;
  Fixed conflict_share_ = 1;
  Edges edges_;
  bool has_edges_ = false;
  std::optional<int> leans_;
};

}  // namespace drover
