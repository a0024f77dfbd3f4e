#pragma once

#ifdef DROVER_CATALOGUE
namespace drover::detail {

inline ParameterDeclaration slack_parameter() {
  return primitives::number("slack", "Steps in each direction beyond the second largest need.", "0",
                            {-4, 12, Scale::integer});
}

inline ParameterDeclaration taper_parameter() {
  return primitives::number("taper", "How much shorter the runs are toward both ends.", "0.7", {0, 1});
}

inline ParameterDeclaration most_runs_parameter() {
  return primitives::number("most_runs", "An edit adds no run beyond this many for each group.", "14",
                            {4, 24, Scale::integer});
}

inline ParameterDeclaration sway_weight_parameter(const char* fallback) {
  return primitives::number("sway_weight",
                            "Of each cell that the schedule carries a free robot from its start or end, "
                            "since that crowds the borders.",
                            fallback, {0, 1});
}

inline ParameterDeclaration judge_parameter(const char* name, const char* help, const char* fallback) {
  return primitives::number(name, help, fallback, {-100'000, 100'000});
}

inline ParameterDeclaration screen_parameter() {
  return judge_parameter("screen", "An edit gets a trial only if this finds it nearly as good as its parent.",
                         "step_count + 1.2 * lone_moves");
}

inline ParameterDeclaration edits_parameter() {
  return primitives::number("edits",
                            "Tried on each schedule at first. The better half then gets twice as many, and "
                            "the best quarter four times.",
                            "15 + 10 * mean_detour", {0, 1000, Scale::integer});
}

inline ParameterDeclaration edit_heat_parameter() {
  return primitives::number("heat",
                            "The mean of what an edit may lose at the start of a round; it falls to nothing.",
                            "0.4", {0, 10});
}

inline ParameterDeclaration keep_parameter() {
  return primitives::number("keep", "How many of the best are proposed.", "26", {1, 64, Scale::integer});
}

inline ParameterDeclaration trial_rounds_parameter() {
  return primitives::number("rounds", "Of routing in a trial.", "5", {1, 12, Scale::integer});
}

inline ParameterDeclaration trial_edge_price_parameter(const char* fallback = "0.27 - robots / 1000") {
  return primitives::number("edge_price",
                            "What a route in a trial pays for each robot in conflict at an edge, in moves.",
                            fallback, {0.02, 1.5, Scale::logarithmic});
}

inline ParameterDeclaration trial_cell_price_parameter(const char* fallback = "0.07") {
  return primitives::number("cell_price", "The same for each slot in a shared cell.", fallback,
                            {0.01, 1.5, Scale::logarithmic});
}

inline ParameterDeclaration smoothing_parameter() {
  return primitives::number(
      "smoothing",
      "The part of a verdict that comes from the round before the last, which lessens its noise.", "0",
      {0, 1});
}

inline ParameterDeclaration doubt_parameter() {
  return primitives::number(
      "doubt", "Added to the sum of a schedule's verdicts, so that one lucky trial counts for less.",
      "robots * robots / 2500", {0, 10});
}

inline ParameterDeclaration breadth_parameter(const char* fallback = "cool(7, 2)") {
  return primitives::number("breadth", "The mean rank of the schedule that is edited.", fallback,
                            {0.2, 12, Scale::logarithmic});
}

inline ParameterDeclaration tolerance_parameter() {
  return primitives::number("tolerance",
                            "The mean of how much worse on the screen an edit may be and still get a trial.",
                            "1.6", {0.1, 10, Scale::logarithmic});
}

}  // namespace drover::detail
#endif
