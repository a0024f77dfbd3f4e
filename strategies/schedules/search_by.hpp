#pragma once

#include <utility>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/schedules/shared/parameters.hpp"
#include "strategies/scheduling/schedule_pool.hpp"
#include "strategies/scheduling/trial.hpp"

namespace drover::detail {

/// Trials of one length. They are noisy, so the leaders are resampled as well as edited.
class ResamplingPool final : public SchedulePool {
 public:
  ResamplingPool(Context& context, const Setting& setting, const PoolTerms& terms, const TrialTerms& trial,
                 Fixed doubt, const Allotment& allotment)
      : SchedulePool(context, setting, terms, allotment),
        trial_(facts_, setting, trial, allotment),
        doubt_(doubt) {}

 private:
  static constexpr Fixed no_cutoff = 100'000;

  void evaluate(Member child) override {
    if (!sample(child, members_.size() > 6 ? estimate(members_[6]) : no_cutoff)) return;
    members_.push_back(std::move(child));
    keep_best(20);
  }

  bool retry(Member& parent) override {
    if (context_.random.below(4 + parent.trials) != 0) return false;
    if (sample(parent, no_cutoff)) keep_best(20);
    return true;
  }

  bool retries_repeats() const override { return true; }

  /// A schedule that is tried once and leads was probably lucky.
  Fixed estimate(const Member& member) const override { return (member.cost + doubt_) / member.trials; }

  bool sample(Member& member, Fixed cutoff) {
    const auto cost = trial_.cost_of(member.schedule, cutoff);
    if (!cost) return false;
    member.cost = member.cost + *cost;
    ++member.trials;
    context_.budget.charge(2'000);
    return true;
  }

  Trial trial_;
  Fixed doubt_;
};

}  // namespace drover::detail

namespace drover::primitives {

inline Scheduler search_by(const Scheduler& of, const TrialNumber& judge, const ScheduleNumber& screen,
                           const Number& rounds, const Number& edge_price, const Number& cell_price,
                           const Number& smoothing, const Number& doubt, const ProgressNumber& breadth,
                           const ProgressNumber& tolerance, const Number& most_runs, const Number& share) {
  const detail::PoolTerms terms{screen, breadth, tolerance, most_runs};
  return [=](Context& context, const Setting& setting) {
    std::vector<Schedule> starts = of(context, setting);
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    if (allotment.is_over()) return starts;
    const detail::TrialTerms trial{.judge = judge,
                                   .rounds = rounds(features).rounded(),
                                   .edge_price = edge_price(features),
                                   .cell_price = cell_price(features),
                                   .smoothing = smoothing(features)};
    return detail::ResamplingPool(context, setting, terms, trial, doubt(features), allotment).evolve(starts);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration search_by_declaration = declare(
    "search_by", search_by,
    "Evolves schedules for this instance by random edits. Each gets a trial, a low-fidelity evaluation by a "
    "few rounds of negotiated routing, and a formula turns the outcome into a cost. The best are tried "
    "again, since trials are noisy.",
    {part("of", "The schedules to start from.", "fit_by()"),
     detail::judge_parameter("judge",
                             "The formula to minimise: an estimate of the final score after a trial, in "
                             "commands. Each robot without a route adds 20.",
                             "step_count + trial_moves + 0.19 * edge_conflicts + 0.09 * cell_conflicts"),
     detail::screen_parameter(), detail::trial_rounds_parameter(), detail::trial_edge_price_parameter(),
     detail::trial_cell_price_parameter(), detail::smoothing_parameter(), detail::doubt_parameter(),
     detail::breadth_parameter(), detail::tolerance_parameter(), detail::most_runs_parameter(),
     share_parameter("0.8 - robots / 145")});
#endif

}  // namespace drover::primitives
