#pragma once

#include <string>

#include "cli/evaluation/comparison.hpp"

namespace drover::cli {

/// A header, and a row for each contender and case. A failed case has no score.
std::string comparison_csv(const Comparison& comparison);

}  // namespace drover::cli
