#pragma once

#include <algorithm>
#include <memory>

#include "strategies/engine/routing.hpp"

namespace drover {

/// All in individual moves.
struct TrialRules {
  Fixed edge_price;  ///< What the trial's routes pay for conflicts.
  Fixed cell_price;
  Fixed edge_weight;  ///< What a conflict that is left adds to the verdict.
  Fixed cell_weight;
  Fixed step_weight;  ///< Under 1, since longer routing makes better use of steps than a trial does.
  Fixed run_bonus;    ///< For each run, in full from `full_run` steps on, for the same reason.
  int rounds = 2;
};

/// A judge of schedules that sees crowding: routes everyone a few times, and counts moves and conflicts.
class Trial {
 public:
  Trial(Context& context, const Setting& setting, const TrialRules& rules)
      : context_(context), routing_(std::make_unique<Routing>(context, setting)), rules_(rules) {}

  /// Lower is better. It ends early where it is not going to get under `cutoff`.
  Fixed verdict(const Schedule& schedule, Fixed cutoff) {
    Routing& routing = *routing_;
    routing.start(schedule);
    Fixed base = rules_.step_weight * step_count(schedule);
    for (const Run& run : schedule)
      base = base - rules_.run_bonus * std::min(run.length, full_run) / full_run;
    Prices prices;
    prices.edge = dithered(rules_.edge_price, context_.random);
    prices.cell = dithered(rules_.cell_price, context_.random);
    for (int round = 1;; ++round) {
      for (const int robot : routing.draft().setting.order) {
        if (routing.route(robot).moves > 0 || !routing.is_settled(robot)) routing.reroute(robot, prices);
      }
      const Fixed conflicts = weigh_conflicts();
      const Fixed total = base + routing.moves() + conflicts;
      if (round >= rules_.rounds || total - conflicts * 0.4 > cutoff + 1) return total;
    }
  }

 private:
  static constexpr int full_run = 6;

  /// Offers the plan if there are none.
  Fixed weigh_conflicts() const {
    const Routing& routing = *routing_;
    int pairs = 0;
    int cells = 0;
    int unrouted = 0;
    for (int robot = 0; robot < routing.robot_count(); ++robot) {
      if (!routing.is_placed(robot)) ++unrouted;
      for (const detail::Edge edge : routing.route(robot).stops) pairs += routing.traffic().crossers[edge];
      routing.for_each_conflict(robot, [&](int place) { cells += place >= detail::edge_count ? 1 : 0; });
    }
    if (pairs + cells + unrouted == 0) routing.offer_if_better();
    return rules_.edge_weight * pairs + rules_.cell_weight * cells + 20 * unrouted;
  }

  Context& context_;
  std::unique_ptr<Routing> routing_;
  TrialRules rules_;
};

}  // namespace drover
