#pragma once

// Parameters that primitives of several kinds declare. Each function takes the default.
#ifdef DROVER_CATALOGUE
namespace drover::primitives {

/// What a stage gives to its `Allotment`.
inline ParameterDeclaration share_parameter(const char* fallback) {
  return number("share",
                "Time slice: the share of the remaining budget that this stage may spend; 0.2 is a fifth.",
                fallback, {0, 1});
}

}  // namespace drover::primitives

namespace drover::detail {

inline ParameterDeclaration noise_parameter(const char* fallback) {
  return primitives::number("noise",
                            "Tie-breaking noise: the chance that an edge that no route crosses costs 1/24 of "
                            "a move more, which draws routes to edges in use.",
                            fallback, {0, 1});
}

inline ParameterDeclaration haste_parameter() {
  return primitives::number("haste",
                            "The chance that a robot with no individual move first gets a faster search, "
                            "which allows no such move within runs.",
                            "0.75", {0, 1});
}

inline ParameterDeclaration order_parameter() {
  return primitives::part("order", "The order in which the robots are first routed.", "farthest_first()");
}

}  // namespace drover::detail
#endif
