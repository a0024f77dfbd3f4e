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

}  // namespace drover::detail
#endif
