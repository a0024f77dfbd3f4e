#pragma once

#include "evolve/search/problem.hpp"
#include "evolve/store/chosen_cases.hpp"

namespace drover::detail {

/// Those of the first training cases.
std::vector<Features> training_features(const Problem& problem, const ChosenCases& cases, int per_stratum);

/// The values that the features of an instance take on the first training cases of `problem`.
FeatureRanges feature_ranges_of(const Problem& problem, const ChosenCases& cases);

}  // namespace drover::detail
