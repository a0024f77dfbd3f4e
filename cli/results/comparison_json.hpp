#pragma once

#include "cli/evaluation/summary.hpp"
#include "cli/output/json.hpp"

namespace drover::cli {

Json difference_json(const Finding& finding);

/// Every summary and every case, as docs/results.md describes them. `allowance` is that of the pipelines.
Json comparison_json(const Comparison& comparison, const Allowance& allowance);

}  // namespace drover::cli
