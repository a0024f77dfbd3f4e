#pragma once

#include "strategies/scheduling/schedule_facts.hpp"
#include "strategies/scheduling/trial_facts.hpp"

// The hand-written judge of a trial.
namespace drover::detail {

/// The weights of the terms of its cost, against 1 for an individual move.
struct TrialRules {
  Fixed edge_weight;  ///< Of a conflict that is left.
  Fixed cell_weight;
  Fixed step_weight;
  Fixed excursion_weight;
  Fixed spread_bonus;  ///< For each edge in use, since routes that spread out leave each other more choice.
  Fixed run_bonus;     ///< For each run, since longer routing makes better use of turns than a trial does.
  Fixed wall_bonus{};  ///< For each wall in use, on top of `spread_bonus`.
  Fixed end_weight{};  ///< Of `ends_of` the schedule.
};

/// The cost by these rules, for features of a trial.
inline Fixed weigh(const TrialRules& rules, const Features& now) {
  const Schedule& schedule = now.of.schedule->schedule();
  TrialFacts& trial = *now.of.trial;
  const TrialFacts::Edges edges = trial.edges();
  return rules.step_weight * step_count(schedule) + rules.excursion_weight * excursion_of(schedule) +
         rules.end_weight * ends_of(schedule) - bonus_for_runs(schedule, rules.run_bonus) +
         trial.routing().moves() + rules.edge_weight * trial.edge_conflicts() +
         rules.cell_weight * trial.cell_conflicts() - rules.spread_bonus * (edges.ways + edges.walls) -
         rules.wall_bonus * edges.walls;
}

}  // namespace drover::detail
