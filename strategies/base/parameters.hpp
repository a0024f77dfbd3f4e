#pragma once

// Parameters that primitives of several kinds declare. Each function takes the default.
#ifdef DROVER_CATALOGUE
namespace drover::primitives {

/// What a stage gives to its `Allotment`.
inline ParameterDeclaration share_parameter(const char* fallback) {
  return number("share", "Of the budget that is left.", fallback, {0, 1});
}

}  // namespace drover::primitives

namespace drover::detail {

inline ParameterDeclaration noise_parameter(const char* fallback) {
  return primitives::number(
      "noise", "The chance that a route pays a 24th of a move to cross an edge that nobody crosses.",
      fallback, {0, 1});
}

inline ParameterDeclaration haste_parameter() {
  return primitives::number(
      "haste", "The chance that a robot with no move tries none within runs, which makes its turn faster.",
      "0.75", {0, 1});
}

inline ParameterDeclaration order_parameter() {
  return primitives::part("order", "Who is routed first.", "farthest_first()");
}

}  // namespace drover::detail
#endif
