#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "strategies/scheduling/schedule_pool.hpp"
#include "strategies/scheduling/trial.hpp"

namespace drover::detail {

struct HalvingTerms {
  TrialNumber judge;
  RoundRules round;
  int rungs = 4;    ///< The first has two rounds, and each later one doubles the trial's length.
  Fixed promotion;  ///< The share of the trials on a rung that go on.
  Fixed doubt;      ///< Added to a cost of the first rung, and less with each higher one.
};

/// Asynchronous successive halving: a trial goes on for as long as it is among the best of those that came as
/// far, so that only promising schedules get a long one, which has little noise. Each rung counts as a trial.
class SuccessiveHalving final : public SchedulePool {
 public:
  SuccessiveHalving(Context& context, const Setting& setting, const PoolTerms& terms,
                    const HalvingTerms& halving, const Allotment& allotment)
      : SchedulePool(context, setting, terms, allotment),
        routing_(std::make_unique<Routing>(context, setting)),
        halving_(halving),
        rungs_(halving.rungs) {}

 private:
  static constexpr Fixed memory = 0.3;       ///< The part of a cost that comes from the rung below.
  static constexpr Fixed doubt_decay = 0.7;  ///< From rung to rung, as the noise of twice the rounds.

  struct Rung {
    std::vector<Fixed> costs;
    Fixed mean_change;  ///< From the rung below, since conflicts wane as a trial goes on.
  };

  void evaluate(Member child) override {
    routing_->start(child.schedule);
    const Features of_schedule = facts_.features(child.schedule);
    Negotiation negotiation(context_, *routing_);
    // The first round finds an empty board, and says little.
    negotiation.round(halving_.round, allotment_);
    while (child.trials < halving_.rungs) {
      const auto cost = mean_cost(negotiation, of_schedule, 1 << child.trials);
      if (!cost || !is_promoted(child, *cost)) break;
    }
    if (child.trials == 0) return;
    members_.push_back(std::move(child));
    keep_best(40);
    context_.budget.charge(3'000);
  }

  /// Over so many more rounds, unless the time slice ends. A routing with no conflict and no move is final.
  std::optional<Fixed> mean_cost(Negotiation& negotiation, const Features& of_schedule, int rounds) {
    Fixed mean;
    for (int round = 1; round <= rounds; ++round) {
      negotiation.round(halving_.round, allotment_);
      TrialFacts trial(context_, *routing_);
      if (trial.is_consistent()) routing_->offer_if_better();
      if (allotment_.is_over()) return std::nullopt;
      const Fixed cost = halving_.judge(trial.features(of_schedule)) + unrouted_cost * trial.unrouted();
      if (trial.is_consistent() && routing_->moves() == 0) return cost;
      mean = mean + (cost - mean) / round;
    }
    return mean;
  }

  /// Enters a cost on the member's next rung. Returns whether it is good enough to go on.
  bool is_promoted(Member& member, Fixed cost) {
    Rung& rung = rungs_[member.trials++];
    const int count = static_cast<int>(rung.costs.size()) + 1;
    if (member.trials > 1) {
      cost = cost + memory * (member.cost - cost);
      rung.mean_change = rung.mean_change + (cost - member.cost - rung.mean_change) / count;
    }
    member.cost = cost;
    int better = 0;
    for (const Fixed other : rung.costs) better += other < cost ? 1 : 0;
    rung.costs.push_back(cost);
    return better + Fixed(0.3) <= halving_.promotion * count;
  }

  /// What the cost would be on the first rung.
  Fixed estimate(const Member& member) const override {
    Fixed change;
    Fixed doubt = halving_.doubt;
    for (int rung = 1; rung < member.trials; ++rung) {
      change = change + rungs_[rung].mean_change;
      doubt = doubt * doubt_decay;
    }
    return member.cost + (doubt - change);
  }

  std::unique_ptr<Routing> routing_;
  HalvingTerms halving_;
  std::vector<Rung> rungs_;
};

}  // namespace drover::detail
