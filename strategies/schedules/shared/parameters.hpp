#pragma once

#ifdef DROVER_CATALOGUE
namespace drover::detail {

inline ParameterDeclaration slack_parameter() {
  return primitives::number("slack",
                            "Spare steps: in each direction a group gets as many steps as its second most "
                            "demanding robot needs, plus this many.",
                            "0", {-4, 12, Scale::integer});
}

inline ParameterDeclaration taper_parameter() {
  return primitives::number("taper",
                            "How much shorter the runs get toward both ends: 0 gives all the same weight, "
                            "and 1 shrinks the outermost to almost nothing.",
                            "0.7", {0, 1});
}

inline ParameterDeclaration most_runs_parameter() {
  return primitives::number("most_runs", "The largest number of runs for each group that edits may lead to.",
                            "14", {4, 24, Scale::integer});
}

inline ParameterDeclaration sway_weight_parameter(const char* fallback) {
  return primitives::number(
      "sway_weight",
      "What each cell of excursion adds to a schedule's cost, in commands. The excursion is "
      "`reach_from_start + reach_from_end`; a long one piles robots up at the borders.",
      fallback, {0, 1});
}

inline ParameterDeclaration judge_parameter(const char* name, const char* help, const char* fallback) {
  return primitives::number(name, help, fallback, {-100'000, 100'000});
}

inline ParameterDeclaration screen_parameter() {
  return judge_parameter("screen",
                         "A cheap estimate of the cost, with no routing. An edited schedule gets a trial "
                         "only if this rates it nearly as well as its parent.",
                         "step_count + 1.2 * lone_moves");
}

inline ParameterDeclaration edits_parameter() {
  return primitives::number("edits",
                            "The number of edits tried on each schedule in the first of three rounds. The "
                            "better half then gets twice as many, and the best quarter four times as many.",
                            "15 + 10 * mean_detour", {0, 1000, Scale::integer});
}

inline ParameterDeclaration edit_heat_parameter() {
  return primitives::number("heat",
                            "Annealing temperature at the start of each round, in commands; it falls to 0.",
                            "0.4", {0, 10});
}

inline ParameterDeclaration keep_parameter() {
  return primitives::number("keep", "The number of schedules to propose, the best first.", "26",
                            {1, 64, Scale::integer});
}

inline ParameterDeclaration trial_rounds_parameter() {
  return primitives::number("rounds", "The number of rounds of negotiated routing in a trial.", "5",
                            {1, 12, Scale::integer});
}

inline ParameterDeclaration trial_edge_price_parameter(const char* fallback = "0.27 - robots / 1000") {
  return primitives::number(
      "edge_price",
      "What a route in a trial pays, in moves, for each robot with which it conflicts on an edge.", fallback,
      {0.02, 1.5, Scale::logarithmic});
}

inline ParameterDeclaration trial_cell_price_parameter(const char* fallback = "0.07") {
  return primitives::number("cell_price",
                            "What a route in a trial pays, in moves, for each time step in which it shares a "
                            "cell with another robot.",
                            fallback, {0.01, 1.5, Scale::logarithmic});
}

inline ParameterDeclaration smoothing_parameter() {
  return primitives::number(
      "smoothing",
      "The share of a trial's cost that comes from its second last round, which lessens the noise.", "0",
      {0, 1});
}

inline ParameterDeclaration doubt_parameter() {
  return primitives::number("doubt",
                            "A penalty on few trials, in commands, since one may have been lucky: a schedule "
                            "with n trials is ranked by its mean cost plus doubt / n.",
                            "robots * robots / 2500", {0, 10});
}

inline ParameterDeclaration breadth_parameter(const char* fallback = "cool(7, 2)") {
  return primitives::number("breadth",
                            "The mean rank of the schedule that is chosen for an edit: near 0 it is always "
                            "the best, and at 7 often one further down.",
                            fallback, {0.2, 12, Scale::logarithmic});
}

inline ParameterDeclaration tolerance_parameter() {
  return primitives::number("tolerance",
                            "How much worse than its parent an edit may be by `screen` and still get a "
                            "trial, in commands. It is the mean of a random threshold.",
                            "1.6", {0.1, 10, Scale::logarithmic});
}

}  // namespace drover::detail
#endif
