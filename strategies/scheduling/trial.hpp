#pragma once

#include <memory>
#include <optional>

#include "strategies/routing/negotiation.hpp"
#include "strategies/scheduling/schedule_terms.hpp"

namespace drover::detail {

/// The weights of a verdict, against 1 for an individual move.
struct TrialRules {
  int rounds = 3;
  Fixed edge_price;  ///< What the trial's routes pay for conflicts.
  Fixed cell_price;
  Fixed edge_weight;  ///< Of a conflict that is left.
  Fixed cell_weight;
  Fixed step_weight;
  Fixed sway_weight;
  Fixed spread_bonus;  ///< For each edge in use, since routes that spread out leave each other more choice.
  Fixed run_bonus;     ///< For each run, since longer routing makes better use of turns than a trial does.
  Fixed wall_bonus{};  ///< For each wall in use, on top of `spread_bonus`.
  Fixed end_weight{};  ///< Of `ends_of` the schedule.
  Fixed smoothing{};   ///< The part of the verdict that comes from the round before the last.
};

/// A judge of schedules that sees crowding: negotiates for a few rounds, and weighs what is left.
class Trial {
 public:
  Trial(Context& context, const Setting& setting, const TrialRules& rules, const Allotment& allotment)
      : context_(context),
        allotment_(allotment),
        routing_(std::make_unique<Routing>(context, setting)),
        rules_(rules) {}

  /// Lower is better. A trial ends early where it is not going to get under `cutoff`, and gives no verdict if
  /// the allotment ends.
  std::optional<Fixed> verdict(const Schedule& schedule, Fixed cutoff) {
    routing_->start(schedule);
    const Fixed base = rules_.step_weight * step_count(schedule) + rules_.sway_weight * sway_of(schedule) +
                       rules_.end_weight * ends_of(schedule) - bonus_for_runs(schedule, rules_.run_bonus);
    Negotiation negotiation(context_, *routing_);
    std::optional<Fixed> before;
    for (int round = 1;; ++round) {
      negotiation.round({.edge_price = rules_.edge_price, .cell_price = rules_.cell_price}, allotment_);
      const Fixed conflicts = weigh_conflicts();
      if (allotment_.is_over()) return std::nullopt;
      const Fixed total = base + routing_->moves() + conflicts - edge_bonuses();
      const Fixed hope = conflicts * (round == 1 ? Fixed(0.3) : Fixed(0.1));
      if (conflicts == 0) return total;
      if (round >= rules_.rounds) return total + rules_.smoothing * (before.value_or(total) - total);
      if (total - hope > cutoff + 1) return total;
      before = total;
    }
  }

 private:
  /// Offers the plan if there are none.
  Fixed weigh_conflicts() const {
    const Routing& routing = *routing_;
    int pairs = 0;
    int cells = 0;
    int unrouted = 0;
    for (int robot = 0; robot < routing.robot_count(); ++robot) {
      if (!routing.is_placed(robot)) ++unrouted;
      for (const Edge edge : routing.route(robot).stops) pairs += routing.traffic().crossers[edge];
      routing.for_each_conflict(robot, [&](int place) { cells += place >= edge_count ? 1 : 0; });
    }
    if (pairs + cells + unrouted == 0) routing.offer_if_better();
    return rules_.edge_weight * pairs + rules_.cell_weight * cells + 20 * unrouted;
  }

  Fixed edge_bonuses() const {
    const Traffic& traffic = routing_->traffic();
    int open = 0;
    int walls = 0;
    for (int edge = 0; edge < edge_count; ++edge) {
      open += traffic.crossers[edge] > 0 ? 1 : 0;
      walls += traffic.stoppers[edge] > 0 ? 1 : 0;
    }
    context_.budget.charge(600);
    return rules_.spread_bonus * (open + walls) + rules_.wall_bonus * walls;
  }

  Context& context_;
  const Allotment& allotment_;
  std::unique_ptr<Routing> routing_;
  TrialRules rules_;
};

}  // namespace drover::detail
