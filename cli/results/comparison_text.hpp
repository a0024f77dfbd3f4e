#pragma once

#include <string>

#include "cli/evaluation/comparison.hpp"
#include "cli/output/table.hpp"
#include "support/statistics.hpp"

namespace drover::cli {

/// The mean of paired differences, its interval, and the finding.
Row difference_cells(const Sample& difference, int failures, int other_failures);

/// Tables for the terminal: the standings, the splits, the paired differences and the first failures.
std::string comparison_text(const Comparison& comparison);

}  // namespace drover::cli
