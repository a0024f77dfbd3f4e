#pragma once

#include "core/narrowing.hpp"
#include "evolve/search/problem.hpp"

namespace drover::detail {

/// Gives `problem` the strata and niches of generated cases: bands of K, and the values of W.
void stratify_generated(Problem& problem, const Narrowing& narrowing);

}  // namespace drover::detail
