#pragma once

#include <string>

#include "cli/evaluation/summary.hpp"
#include "cli/output/table.hpp"

namespace drover::cli {

/// `row`, and then the lead and its p-value, the difference in points and its interval, and the verdict.
Row with_finding(Row row, const Finding& finding);
Row with_finding_headings(Row row);

/// A lead in relative score, such as "+4.30%".
std::string lead_text(const Finding& finding);

/// Stands under a table of findings.
inline constexpr const char* finding_legend =
    "The lead decides, if p < 0.05: the relative score within the pair (0 for a failure) less "
    "the other's.\n";

/// Tables for the terminal: the standings, the splits, the paired differences and the first failures.
std::string comparison_text(const Comparison& comparison);

}  // namespace drover::cli
