#pragma once

#include <string>

#include "cli/evaluation/comparison.hpp"

namespace drover::cli {

/// Every summary and every case, as docs/commands.md describes them. `allowance` is that of the pipelines.
std::string comparison_json(const Comparison& comparison, const Allowance& allowance);

}  // namespace drover::cli
