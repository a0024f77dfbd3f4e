#pragma once

#include "evolve/search/problem.hpp"

namespace drover::detail {

/// The values that the features of an instance take on the first training cases of `problem`.
FeatureRanges feature_ranges_of(const Problem& problem, const ChosenCases& cases);

}  // namespace drover::detail
