#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "strategies/base/context.hpp"
#include "strategies/routing/drafting.hpp"
#include "strategies/routing/route_search.hpp"

namespace drover {
namespace detail {

/// A price in individual moves, in the kernel's units. It is rounded at random, so that it is right on
/// average.
inline Byte dithered(Fixed moves, Random& random) {
  const std::int64_t units = (moves.raw() * move_price + random.below(Fixed::one)) / Fixed::one;
  return static_cast<Byte>(std::clamp<std::int64_t>(units, 0, 100));
}

}  // namespace detail

/// A draft with its reservation table, for rip-up and re-route: robots are taken out, routed against the
/// others and put back. It is large, so keep it on the heap.
class Routing {
 public:
  Routing(Context& context, const Setting& setting, const detail::Kernel& kernel = detail::default_kernel())
      : context_(context),
        draft_{setting, {}, std::vector<Route>(setting.groups.size())},
        search_(context, setting.hints, kernel) {
    context.budget.charge(60'000);
  }

  /// Starts afresh, with no robot routed.
  void start(const Schedule& schedule) {
    draft_.steps = detail::steps_of(context_, schedule, draft_.setting.groups);
    for (Route& route : draft_.routes) route.clear();
    search_.history = {};
    lay_out();
  }

  /// Goes on from a draft with the same wall hints.
  void load(const Draft& draft) {
    Draft copy = draft;
    exchange(copy);
  }

  /// The same without a copy; `draft` becomes the old one.
  void exchange(Draft& draft) {
    std::swap(draft_, draft);
    draft_.routes.resize(draft_.setting.groups.size());
    lay_out();
  }

  const Draft& draft() const { return draft_; }

  /// A copy of `draft()`. Assigning it takes much less code than assigning from a reference.
  Draft snapshot() const { return draft_; }

  const Route& route(int robot) const { return draft_.routes[robot]; }
  int robot_count() const { return static_cast<int>(draft_.routes.size()); }
  bool is_placed(int robot) const { return placed_.contains(robot); }

  /// Of the placed routes.
  int moves() const { return moves_; }

  /// The number of commands, which is the score if the routing is consistent.
  int length() const { return commands_ + moves_; }

  /// The robot's features, with those of its route.
  Features features(int robot) const {
    Features own = context_.survey.robots[robot];
    own.moves = route(robot).moves;
    own.conflicts = Fixed::from_raw((ejections_[robot] + 1) * Fixed::one * robot_count() /
                                    (all_ejections_ + robot_count()));
    return own;
  }

  [[gnu::noinline]] void take_out(int robot) {
    traffic_.remove(robot, route(robot));
    placed_.erase(robot);
    moves_ -= route(robot).moves;
    context_.budget.charge(4 * std::ssize(draft_.steps));
  }

  [[gnu::noinline]] void put_in(int robot) {
    traffic_.add(robot, route(robot));
    placed_.insert(robot);
    moves_ += route(robot).moves;
    context_.budget.charge(4 * std::ssize(draft_.steps));
  }

  /// Finds the cheapest route of a robot that is out.
  bool search(int robot, const detail::Prices& prices, Route& found) {
    return search_.find(robot, draft_.setting.groups[robot], traffic_, prices, route(robot), found);
  }

  /// For a robot that is out.
  [[gnu::noinline]] void swap_route(int robot, Route& other) { std::swap(draft_.routes[robot], other); }

  /// The robot's next route will follow this group's commands.
  void set_group(int robot, int group) { draft_.setting.groups[robot] = group; }

  /// Gives the robot its cheapest route, whatever conflicts that has. It keeps its old one if none is found.
  void reroute(int robot, const detail::Prices& prices) {
    if (is_placed(robot)) take_out(robot);
    if (search(robot, prices, spare_)) swap_route(robot, spare_);
    if (route(robot).exists()) put_in(robot);
  }

  /// The same. The prices are in moves: for each robot that it conflicts with on an edge, and for each time
  /// step in a cell with another.
  void reroute(int robot, Fixed edge_price, Fixed cell_price) {
    detail::Prices prices;
    prices.edge = detail::dithered(edge_price, context_.random);
    prices.cell = detail::dithered(cell_price, context_.random);
    reroute(robot, prices);
  }

  /// Calls `visit(place)` for each conflict of a placed robot, as `Traffic` does.
  template <class Visit>
  void for_each_conflict(int robot, Visit visit) const {
    traffic_.for_each_conflict(route(robot), visit);
    context_.budget.charge(2 * std::ssize(draft_.steps));
  }

  /// Whether the robot is placed and has no conflict.
  bool is_settled(int robot) const {
    if (!is_placed(robot)) return false;
    context_.budget.charge(2 * std::ssize(draft_.steps));
    return !traffic_.has_conflict(route(robot));
  }

  bool is_consistent() const {
    for (int robot = 0; robot < robot_count(); ++robot) {
      if (!is_settled(robot)) return false;
    }
    return true;
  }

  /// The placed robots that touch a cell in a time step.
  RobotSet touching(int t, Cell cell) const {
    RobotSet robots;
    for (const int robot : placed_) {
      const Slot slot = route(robot).slots[t];
      if (slot.from == cell || slot.to == cell) robots.insert(robot);
    }
    context_.budget.charge(2 * robot_count());
    return robots;
  }

  /// Has the traffic keep who uses each edge, and not only how many do.
  void name_users() {
    if (traffic_.names_users()) return;
    for (const int robot : placed_) traffic_.remove(robot, route(robot));
    traffic_.name_users();
    for (const int robot : placed_) traffic_.add(robot, route(robot));
  }

  void count_eviction(int robot) {
    ++ejections_[robot];
    ++all_ejections_;
  }

  const detail::Traffic& traffic() const { return traffic_; }
  detail::RouteSearch& route_search() { return search_; }

  /// Offers the plan of a consistent routing, if it is short enough to matter.
  void offer_if_better() const {
    if (!context_.would_improve(length())) return;
    context_.budget.charge(15'000 + 200 * robot_count());
    offer(context_, detail::plan_of(context_.instance, draft_));
  }

 private:
  void lay_out() {
    traffic_.reset(draft_.steps);
    int groups = group_count(draft_.setting.groups);
    commands_ = 0;
    for (const Step& step : draft_.steps) {
      groups = std::max(groups, step.group + 1);
      commands_ += step.is_idle() ? 0 : 1;
    }
    search_.reset(draft_.steps, groups);
    placed_ = {};
    moves_ = 0;
    context_.budget.charge(6'000 + 30 * std::ssize(draft_.steps));
    for (int robot = 0; robot < robot_count(); ++robot) {
      if (route(robot).exists()) put_in(robot);
    }
  }

  Context& context_;
  Draft draft_;
  detail::Traffic traffic_;
  detail::RouteSearch search_;
  Route spare_;
  RobotSet placed_;
  int commands_ = 0;
  int moves_ = 0;
  std::array<std::int64_t, max_robots> ejections_{};
  std::int64_t all_ejections_ = 0;
};

}  // namespace drover
