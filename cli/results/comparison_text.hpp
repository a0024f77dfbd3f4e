#pragma once

#include <string>

#include "cli/evaluation/comparison.hpp"

namespace drover::cli {

/// Tables for the terminal: the standings, the splits, the paired differences and the first failures.
std::string comparison_text(const Comparison& comparison);

}  // namespace drover::cli
