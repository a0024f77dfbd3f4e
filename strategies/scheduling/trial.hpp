#pragma once

#include <memory>
#include <optional>

#include "strategies/routing/negotiation.hpp"
#include "strategies/scheduling/schedule_facts.hpp"
#include "strategies/scheduling/trial_facts.hpp"

namespace drover::detail {

/// What a robot without a route adds to a cost. It is outside the formula, or one that left it out would
/// prize the schedules along which nobody gets home.
inline constexpr int unrouted_cost = 20;

/// How a trial is held.
struct TrialTerms {
  TrialNumber judge;
  int rounds = 3;
  Fixed edge_price;  ///< What its routes pay for conflicts.
  Fixed cell_price;
  Fixed smoothing;  ///< The part of the cost that comes from the round before the last.
};

/// A low-fidelity evaluation of a schedule, which sees crowding: negotiates for a few rounds, and has a
/// formula weigh what is left.
class Trial {
 public:
  Trial(ScheduleFacts& facts, const Setting& setting, const TrialTerms& terms, const Allotment& allotment)
      : context_(facts.context),
        allotment_(allotment),
        routing_(std::make_unique<Routing>(context_, setting)),
        schedule_facts_(facts),
        terms_(terms) {}

  /// Lower is better. A trial ends early where it is not going to get under `cutoff`, and gives no cost if
  /// the time slice ends. It offers the plan if no conflict is left.
  std::optional<Fixed> cost_of(const Schedule& schedule, Fixed cutoff) {
    routing_->start(schedule);
    const Features of_schedule = schedule_facts_.features(schedule);
    Negotiation negotiation(context_, *routing_);
    std::optional<Fixed> before;
    for (int round = 1;; ++round) {
      negotiation.round({.edge_price = terms_.edge_price, .cell_price = terms_.cell_price}, allotment_);
      TrialFacts facts(context_, *routing_);
      if (facts.is_consistent()) routing_->offer_if_better();
      if (allotment_.is_over()) return std::nullopt;
      const auto with_conflicts = [&](Fixed share) {
        return terms_.judge(facts.features(of_schedule, share)) + share * unrouted_cost * facts.unrouted();
      };
      const Fixed total = with_conflicts(1);
      if (facts.is_consistent()) return total;
      if (round >= terms_.rounds) return total + terms_.smoothing * (before.value_or(total) - total);
      if (with_conflicts(round == 1 ? Fixed(0.7) : Fixed(0.9)) > cutoff + 1) return total;
      before = total;
    }
  }

 private:
  Context& context_;
  const Allotment& allotment_;
  std::unique_ptr<Routing> routing_;
  ScheduleFacts& schedule_facts_;
  TrialTerms terms_;
};

}  // namespace drover::detail
