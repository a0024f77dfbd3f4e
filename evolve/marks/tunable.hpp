#pragma once

#include "evolve/marks/marked_source.hpp"

// A copy of a user's program that is compiled once, and reads a candidate's values when it starts.
namespace drover {

/// The environment variable that holds `tunable_values`.
inline constexpr const char* values_variable = "DROVER_VALUES";
/// If this one names a file, the program writes there what its formulas read.
inline constexpr const char* survey_variable = "DROVER_SURVEY";

/// Only the first `count` marks are read. Lines keep their numbers.
std::string tunable_source(const MarkedSource& marked, std::size_t count = most_marks);

std::string tunable_values(const MarkedSource& marked, const Tree& tree);

/// The usual values of the formulas' variables, from the content of such files.
FeatureRanges surveyed_ranges(const MarkedSource& marked, const std::string& survey);

}  // namespace drover
