#pragma once

#include "cli/evaluation/comparison.hpp"
#include "cli/output/json.hpp"
#include "support/statistics.hpp"

namespace drover::cli {

/// The mean of paired differences, its interval, and the finding.
Json difference_json(const Sample& difference, int failures, int other_failures);

/// Every summary and every case, as docs/commands.md describes them. `allowance` is that of the pipelines.
Json comparison_json(const Comparison& comparison, const Allowance& allowance);

}  // namespace drover::cli
