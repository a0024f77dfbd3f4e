#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "strategies/base/ranking.hpp"
#include "strategies/routing/step_edit.hpp"
#include "strategies/routing/turn_facts.hpp"

namespace drover::detail {

/// Gentle while there is time, since each conflict that is bought off with a move stays bought.
inline Fixed usual_pressure(const Features& now) { return 1 + 16 * now.spent; }

struct RoundFormulas {
  TurnPrices prices;
  TurnNumber priority;      ///< The highest take their turns first, give or take 1.
  ProgressNumber pressure;  ///< The factor by which settling raises prices and history costs.
};

/// Prices are in individual moves.
struct RoundRules {
  Fixed edge_price = 0.3;
  Fixed cell_price = 0.2;
  Fixed edge_history = 0.008;  ///< The history cost that a conflict adds to its place.
  Fixed cell_history = 0.025;
  Fixed history_decay = 0.015;  ///< The share of all history costs that is lost in a round.
  Fixed rip_up_rate = 0.1;      ///< The chance that a robot with no conflict and no move is ripped up anyway.
  Fixed noise = 0.25;           ///< The chance that crossing an edge that nobody crosses costs one more unit.
  bool spares_settled = false;  ///< Robots with moves but no conflict keep their routes too.
  const RoundFormulas* formulas = nullptr;  ///< If there are any, their prices count instead of those above.
  Fixed spent{};                            ///< As the formulas read it.
  Fixed haste{};  ///< The chance that a robot with no move tries none within runs, which is faster.
};

/// Negotiated congestion (PathFinder): all robots keep routes, in conflict or not, and take turns to find
/// their cheapest while the places of conflicts grow dearer, until somebody gives way.
class Negotiation {
 public:
  [[gnu::noinline]] Negotiation(Context& context, Routing& routing)
      : context_(context),
        routing_(routing),
        order_(routing.draft().setting.order),
        conflicts_(order_.size()) {}

  /// Gives each robot a turn, unless the time slice ends first. The first round is in the routing order.
  void round(const RoundRules& rules, const Allotment& allotment) { play(rules, std::nullopt, &allotment); }

  /// Raises the prices until no conflict is left. Returns whether that came before the end of the time slice.
  bool settle(RoundRules rules, const Allotment& allotment) {
    rules.rip_up_rate = 0;
    rules.haste = 0;
    rules.spares_settled = true;
    const Fixed start = allotment.features().spent;
    for (int rounds = 0; !routing_.is_consistent(); ++rounds) {
      if (allotment.is_over()) {
        least_pressure_ = 5;
        return false;
      }
      Features now = allotment.features();
      now.spent = now.spent - start;
      const Fixed due = (rules.formulas != nullptr ? rules.formulas->pressure(now) : usual_pressure(now)) +
                        least_pressure_ + Fixed(rounds) / 50;
      pressure_ = std::min(due, pressure_ + steepest_rise);
      if (pressure_ > 6 && ++pressed_rounds_ % patience == 0) make_room();
      RoundRules pressed = rules;
      pressed.edge_history = std::max<Fixed>(rules.edge_history, 0.01) * pressure_;
      pressed.cell_history = std::max<Fixed>(rules.cell_history, 0.01) * pressure_;
      play(pressed, pressure_, &allotment);
    }
    return true;
  }

  /// For when the time is up: a few rounds at high prices, which cost little more than walking the robots
  /// home and give a far shorter plan. Returns whether no conflict is left.
  bool force() {
    forced_until_ = context_.budget.work() + forced_work * routing_.robot_count();
    const RoundRules rules{.edge_price = 1,
                           .cell_price = 0.5,
                           .edge_history = 0.08,
                           .cell_history = 0.08,
                           .rip_up_rate = 0,
                           .spares_settled = true};
    for (Fixed pressure = 0.3; !routing_.is_consistent(); pressure = pressure + Fixed(0.15)) {
      if (is_over(nullptr)) return false;
      play(rules, pressure, nullptr);
    }
    return true;
  }

 private:
  static constexpr int patience = 25;     ///< Rounds at high prices before more room is made.
  static constexpr int forced_work = 60;  ///< In units for each robot.

  /// Of the pressure in a round. With little time it is better to run out and `force` than to jump.
  static constexpr Fixed steepest_rise = 0.25;

  /// `force` has no time slice, but a limit of its own.
  bool is_over(const Allotment* allotment) const {
    return allotment != nullptr ? allotment->is_over() : context_.budget.work() >= forced_until_;
  }

  TurnFacts turn_of(int robot) const {
    return {context_, routing_, robot, conflicts_left_, conflicts_[robot]};
  }

  void note_conflicts(int robot, int count) {
    conflicts_left_ += count - std::exchange(conflicts_[robot], count);
  }

  [[gnu::noinline]] void sort_by_priority(const RoundRules& rules) {
    if (rules.formulas == nullptr || rules.formulas->priority.is_constant()) return;
    const int count = routing_.robot_count();
    const std::vector<int> drawn = order_;
    const std::vector<int> places = ranked(count, [&](int place) {
      return Fixed(place) / count - rules.formulas->priority(turn_of(drawn[place]).features(rules.spent));
    });
    for (int place = 0; place < count; ++place) order_[place] = drawn[places[place]];
    context_.budget.charge(40 * count);
  }

  Prices prices_for(int robot, const RoundRules& rules, std::optional<Fixed> pressure) {
    Fixed edge = rules.edge_price;
    Fixed cell = rules.cell_price;
    if (rules.formulas != nullptr) {
      const TurnFacts turn = turn_of(robot);
      const Features now = turn.features(rules.spent);
      edge = rules.formulas->prices.edge(now);
      cell = rules.formulas->prices.cell(now);
    }
    if (pressure) {
      edge = std::min<Fixed>(std::max<Fixed>(edge, 0.2) * *pressure, 2);
      cell = std::min<Fixed>(std::max<Fixed>(cell, 0.1) * *pressure, 1.5);
    }
    Random& random = context_.random;
    const Fixed scale = Fixed::from_raw(random.between(8'000, 12'000)) * move_price_ / move_price;
    Prices prices;
    prices.edge = dithered(edge * scale, random);
    prices.cell = dithered(cell * scale, random);
    prices.fresh_chance = static_cast<Byte>(rules.noise.of(255));
    prices.move = move_price_;
    prices.is_hasty = rules.haste > 0 && random.below(Fixed::one) < rules.haste.raw();
    return prices;
  }

  /// A round; under `pressure` if it is one of settling.
  void play(const RoundRules& rules, std::optional<Fixed> pressure, const Allotment* allotment) {
    Random& random = context_.random;
    auto& search = routing_.route_search();
    sort_by_priority(rules);
    for (const int robot : order_) {
      const bool is_content = rules.spares_settled || routing_.route(robot).moves == 0;
      if (is_content && random.below(Fixed::one) >= rules.rip_up_rate.raw() && routing_.is_settled(robot)) {
        note_conflicts(robot, 0);
        continue;
      }
      if (is_over(allotment)) return;
      routing_.reroute(robot, prices_for(robot, rules, pressure));
      if (!routing_.is_placed(robot)) continue;
      int conflicts = 0;
      routing_.for_each_conflict(robot, [&](int place) {
        search.add_history_cost(
            place, dithered(place < edge_count ? rules.edge_history : rules.cell_history, random));
        ++conflicts;
      });
      note_conflicts(robot, conflicts);
      if (++routes_ % routing_.robot_count() == 0) search.decay_history(rules.history_decay);
    }
    random.shuffle(order_);
    context_.budget.charge(200 + 5 * routing_.robot_count());
  }

  /// For a gap that more robots need than the schedule has time for: an idle step at each turn, and cheaper
  /// moves and new conflicts, since the price of a lasting one cannot rise any further. If even that keeps
  /// failing, everyone starts again.
  [[gnu::cold]] void make_room() {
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
    routing_.exchange(draft);
    context_.budget.charge(8'000 * routing_.robot_count());
    move_price_ = static_cast<Byte>(std::max(8, move_price_ * 3 / 4));
  }

  Context& context_;
  Routing& routing_;
  std::vector<int> order_;
  std::vector<int> conflicts_;  ///< By robot, after its last turn.
  int conflicts_left_ = 0;
  int routes_ = 0;
  int pressed_rounds_ = 0;
  std::int64_t forced_until_ = 0;  ///< In work units.
  Byte move_price_ = move_price;
  Fixed pressure_ = 1;
  Fixed least_pressure_ = 0;  ///< Higher once settling has run out of time.
};

/// The share of what is left that a stage may take, if a hasty settling of this crowd is to fit `times` over
/// after it.
inline Fixed share_before_settling(const Context& context, int times) {
  const std::int64_t robots = context.instance.robot_count();
  const std::int64_t rest = std::max<std::int64_t>(1, context.deadline - context.budget.spent());
  return std::max<Fixed>(0.15, 1 - Fixed::from_raw(times * 450 * robots * robots * Fixed::one / rest));
}

}  // namespace drover::detail
