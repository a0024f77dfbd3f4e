#pragma once

#include <algorithm>
#include <vector>

#include "strategies/routing/turn_facts.hpp"

namespace drover::detail {

/// Prices are in individual moves.
struct ChainRules {
  Fixed edge_price = 0.3;     ///< Of the first route, for each robot ejected from an edge.
  Fixed cell_price = 0.08;    ///< The same for each time step of a cell.
  Fixed growth = 1.3;         ///< Of both, from one route to the next.
  Fixed history_cost = 0.04;  ///< What a failed chain adds to the places of its first conflicts.
  Fixed noise = 0.7;          ///< The chance that crossing an edge that nobody crosses costs one more unit.
  int patience = 1;           ///< The chain is left once it looks this many moves worse than is allowed.
  int most_routes = 30;
  int most_waiting = 8;

  /// On top of the price of a place that was contested in this chain, so that the loser does not take it
  /// back.
  Fixed tabu = 0.46;
  const TurnPrices* formulas = nullptr;  ///< If there are any, they give the two prices.
  Fixed spent{};                         ///< As the formulas read it.
};

/// Each new route ejects the robots that it conflicts with, which are re-routed in turn at
/// a rising price. The routing is consistent before and after, since a chain that fails is rolled back.
class EjectionChain {
 public:
  EjectionChain(Context& context, Routing& routing)
      : context_(context), routing_(routing), saved_(routing.robot_count()) {
    for (Route& route : saved_) route.reserve(routing.draft().steps.size() + 1);
    tabus_.reserve(1024);
    routing.name_users();
  }

  /// Succeeds if all robots are placed again with at most `allowed_moves` in all.
  bool attempt(const Pick& pick, int allowed_moves, const ChainRules& rules) {
    ejected_ = changed_ = waiting_ = {};
    tabus_.clear();
    tabu_price_ = std::clamp((rules.tabu * move_price).rounded(), 0, 100);
    waiting_.insert(pick.first);
    for (const int robot : pick.others) eject(robot);
    const bool succeeded = run(pick.first, allowed_moves, rules);

    auto& search = routing_.route_search();
    for (const int place : tabus_)
      search.history[place] = static_cast<Byte>(search.history[place] - tabu_price_);
    if (!succeeded) {
      for (std::size_t i = 0; i < tabus_.size(); ++i) {
        search.add_history_cost(
            tabus_[i],
            dithered(i < first_tabus_ ? rules.history_cost : rules.history_cost / 4, context_.random));
      }
      roll_back();
    }
    for (; routes_ >= routing_.robot_count(); routes_ -= routing_.robot_count()) search.decay_history(0.03);
    return succeeded;
  }

 private:
  Prices prices_for(int robot, int length, Fixed scale, const ChainRules& rules) {
    Fixed edge = rules.edge_price;
    Fixed cell = rules.cell_price;
    if (rules.formulas != nullptr) {
      const TurnFacts turn{context_, routing_, robot, waiting_.size(), 0, length};
      const Features now = turn.features(rules.spent);
      edge = rules.formulas->edge(now);
      cell = rules.formulas->cell(now);
    }
    Prices prices;
    prices.edge = dithered(edge * scale, context_.random);
    prices.cell = dithered(cell * scale, context_.random);
    prices.fresh_chance = static_cast<Byte>(rules.noise.of(255));
    return prices;
  }

  bool run(int robot, int allowed_moves, const ChainRules& rules) {
    Fixed scale = Fixed::from_raw(context_.random.between(4'000, 16'000));
    first_tabus_ = 0;
    for (int count = 0; count < rules.most_routes; ++count, scale = scale * rules.growth) {
      ++routes_;
      eject(robot);
      if (!routing_.search(robot, prices_for(robot, count, scale, rules), found_)) return false;
      const RobotSet victims = victims_of(found_);
      if (count == 0) first_tabus_ = tabus_.size();
      RobotSet fresh = adopt(robot);
      fresh |= victims;
      for (const int other : waiting_) {
        if (!fresh.contains(other) && routing_.is_settled(other)) waiting_.erase(other);
      }
      waiting_ |= fresh;
      if (waiting_.empty()) return routing_.moves() <= allowed_moves;
      if (is_hopeless(allowed_moves, rules)) return false;
      for (const int victim : victims) {
        routing_.count_eviction(victim);
        eject(victim);
      }
      robot = next_robot(fresh);
    }
    return false;
  }

  void eject(int robot) {
    waiting_.insert(robot);
    if (!routing_.is_placed(robot)) return;
    routing_.take_out(robot);
    ejected_.insert(robot);
  }

  /// Places the route that was found. Returns the robots that leaned on the old one and now lack support.
  RobotSet adopt(int robot) {
    routing_.swap_route(robot, found_);
    routing_.put_in(robot);
    waiting_.erase(robot);
    RobotSet followers;
    const Traffic& traffic = routing_.traffic();
    for (int t = 1; t < std::ssize(found_.slots); ++t) {
      const Cell behind = found_.slots[t].from + traffic.behind(t);
      if (Traffic::lacks_support(traffic.at_time(t)[behind]) && found_.slots[t].arrival != Arrival::moved)
        add_touching(followers, t, behind);
    }
    if (!changed_.contains(robot)) std::swap(saved_[robot], found_);
    changed_.insert(robot);
    return followers;
  }

  /// Skips the scan of all robots where one that is known already explains the touch.
  bool add_touching(RobotSet& robots, int t, Cell cell) const {
    for (const int robot : robots) {
      const Slot slot = routing_.route(robot).slots[t];
      if ((slot.from == cell || slot.to == cell) && (routing_.traffic().at_time(t)[cell] & touch_bits) == 1)
        return false;
    }
    robots |= routing_.touching(t, cell);
    return true;
  }

  RobotSet victims_of(const Route& route) {
    const Traffic& traffic = routing_.traffic();
    RobotSet victims;
    for (int t = 0; t < std::ssize(route.slots); ++t) {
      const Byte* counts = traffic.at_time(t);
      const Slot slot = route.slots[t];
      if (((counts[slot.from] | counts[slot.to]) & touch_bits) == 0) continue;
      for (const Cell cell : {slot.from, slot.to}) {
        if ((counts[cell] & touch_bits) != 0 && add_touching(victims, t, cell)) make_tabu(edge_count + cell);
      }
    }
    for (const Edge edge : route.crossings) {
      if (traffic.stoppers[edge] == 0) continue;
      victims |= traffic.stopping(edge);
      make_tabu(edge);
    }
    for (const Edge edge : route.stops) {
      if (traffic.crossers[edge] == 0) continue;
      victims |= traffic.crossing(edge);
      make_tabu(edge);
    }
    context_.budget.charge(4 * std::ssize(route.slots));
    return victims;
  }

  [[gnu::noinline]] void make_tabu(int place) {
    Byte& price = routing_.route_search().history[place];
    if (price > 150) return;
    price = static_cast<Byte>(price + tabu_price_);
    tabus_.push_back(place);
  }

  /// Expects the waiting robots to need as many moves as before.
  bool is_hopeless(int allowed_moves, const ChainRules& rules) const {
    int certain = routing_.moves();
    int expected = routing_.moves();
    for (const int robot : waiting_) {
      const int moves = routing_.route(robot).moves;
      routing_.is_placed(robot) ? certain -= moves : expected += moves;
    }
    return waiting_.size() > rules.most_waiting || certain > allowed_moves ||
           expected > allowed_moves + rules.patience;
  }

  /// At random, leaning toward the robots that the last route ejected.
  int next_robot(const RobotSet& fresh) {
    int chosen = 0;
    int best = -1;
    for (const int robot : waiting_) {
      const int draw = context_.random.below(1000) + (fresh.contains(robot) ? 500 : 0);
      if (draw > best) chosen = robot;
      best = std::max(best, draw);
    }
    return chosen;
  }

  void roll_back() {
    for (const int robot : changed_) {
      if (routing_.is_placed(robot)) routing_.take_out(robot);
      routing_.swap_route(robot, saved_[robot]);
    }
    for (const int robot : ejected_) {
      if (routing_.route(robot).exists()) routing_.put_in(robot);
    }
  }

  Context& context_;
  Routing& routing_;
  std::vector<Route> saved_;
  Route found_;
  RobotSet waiting_;  ///< Out, or placed and in conflict.
  RobotSet ejected_;
  RobotSet changed_;
  std::vector<int> tabus_;
  std::size_t first_tabus_ = 0;
  int tabu_price_ = 0;
  int routes_ = 0;
};

/// The most moves that annealing accepts, at a heat in moves.
inline int allowed_by(Fixed heat, int moves, Random& random) {
  return moves + static_cast<int>(heat.of(random.exponential()) / 1024);
}

}  // namespace drover::detail
