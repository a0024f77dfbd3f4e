#pragma once

#include <algorithm>
#include <vector>

#include "strategies/routing/routing.hpp"
#include "strategies/routing/step_edit.hpp"

namespace drover::detail {

/// Prices are in individual moves.
struct RoundRules {
  Fixed edge_price = 0.3;
  Fixed cell_price = 0.2;
  Fixed edge_lesson = 0.008;  ///< The history cost that a conflict adds to its place.
  Fixed cell_lesson = 0.025;
  Fixed forgetting = 0.015;  ///< The share of that which is forgotten for each route per robot.
  Fixed unrest = 0.1;  ///< The chance that a robot with no conflict and no move is re-routed all the same.
  Fixed noise = 0.25;  ///< The chance that crossing an edge that nobody crosses costs a trifle.
  bool spares_settled = false;  ///< Robots with moves but no conflict keep their routes too.
};

/// Negotiated congestion: all robots keep routes, in conflict or not, and take turns to find their cheapest
/// while the places of conflicts grow dearer, until somebody gives way.
class Negotiation {
 public:
  Negotiation(Context& context, Routing& routing)
      : context_(context), routing_(routing), order_(routing.draft().setting.order) {}

  /// Gives each robot a turn, unless the allotment ends first. The first round is in the routing order.
  void round(const RoundRules& rules, const Allotment& allotment) {
    Random& random = context_.random;
    auto& search = routing_.route_search();
    for (const int robot : order_) {
      const bool is_content = rules.spares_settled || routing_.route(robot).moves == 0;
      if (is_content && random.below(Fixed::one) >= rules.unrest.raw() && routing_.is_settled(robot))
        continue;
      if (allotment.is_over()) return;
      const Fixed scale = Fixed::from_raw(random.between(8'000, 12'000)) * move_price_ / move_price;
      Prices prices;
      prices.edge = dithered(rules.edge_price * scale, random);
      prices.cell = dithered(rules.cell_price * scale, random);
      prices.fresh_chance = static_cast<Byte>(rules.noise.of(255));
      prices.move = move_price_;
      routing_.reroute(robot, prices);
      if (!routing_.is_placed(robot)) continue;
      routing_.for_each_conflict(robot, [&](int place) {
        search.learn(place, dithered(place < edge_count ? rules.edge_lesson : rules.cell_lesson, random));
      });
      if (++routes_ % routing_.robot_count() == 0) search.decay_history(rules.forgetting);
    }
    random.shuffle(order_);
    context_.budget.charge(200 + 5 * routing_.robot_count());
  }

  /// Raises the prices until no conflict is left. Returns whether that came before the end of the allotment.
  bool settle(RoundRules rules, const Allotment& allotment) {
    rules.unrest = 0;
    rules.spares_settled = true;
    const Fixed start = allotment.features().spent;
    for (int rounds = 0; !routing_.is_consistent(); ++rounds) {
      if (allotment.is_over()) {
        least_pressure_ = 6;
        return false;
      }
      // Gently while there is time, since each conflict that is bought off with a move stays bought.
      const Fixed pressure = least_pressure_ + 16 * (allotment.features().spent - start) + Fixed(rounds) / 50;
      if (pressure > 6 && ++pressed_rounds_ % patience == 0) make_room();
      RoundRules now = rules;
      now.edge_price = std::min<Fixed>(std::max<Fixed>(rules.edge_price, 0.2) * pressure, 2);
      now.cell_price = std::min<Fixed>(std::max<Fixed>(rules.cell_price, 0.1) * pressure, 1.5);
      now.edge_lesson = std::max<Fixed>(rules.edge_lesson, 0.01) * pressure;
      now.cell_lesson = std::max<Fixed>(rules.cell_lesson, 0.01) * pressure;
      round(now, allotment);
    }
    return true;
  }

 private:
  static constexpr int patience = 25;  ///< Rounds at high prices before more room is made.

  /// For a gap that more robots need than the schedule has time for: an idle step at each turn, and cheaper
  /// moves and new conflicts, since the price of a lasting one cannot rise any further. If even that keeps
  /// failing, everyone starts again.
  void make_room() {
    Draft draft = routing_.draft();
    EdgeLedger ledger;
    for (int t = static_cast<int>(draft.steps.size()) - 1; t > 0 && std::ssize(draft.steps) < max_steps;
         --t) {
      if (draft.steps[t] != draft.steps[t - 1] && !draft.steps[t - 1].is_idle())
        add_step(draft, t, {}, ledger);
    }
    if (pressed_rounds_ % (6 * patience) == 0) {
      for (Route& route : draft.routes) route.clear();
      routing_.route_search().history = {};
    }
    routing_.load(draft);
    context_.budget.charge(8'000 * routing_.robot_count());
    move_price_ = static_cast<Byte>(std::max(8, move_price_ * 3 / 4));
  }

  Context& context_;
  Routing& routing_;
  std::vector<int> order_;
  int routes_ = 0;
  int pressed_rounds_ = 0;
  Byte move_price_ = move_price;
  Fixed least_pressure_ = 1;  ///< Higher once settling has run out of time.
};

/// The share of what is left that a stage may take, if a hasty settling of this crowd is to fit `times` over
/// after it.
inline Fixed share_before_settling(const Context& context, int times) {
  const std::int64_t robots = context.instance.robot_count();
  const std::int64_t rest = std::max<std::int64_t>(1, context.deadline - context.budget.spent());
  return std::max<Fixed>(0.15, 1 - Fixed::from_raw(times * 900 * robots * robots * Fixed::one / rest));
}

}  // namespace drover::detail
