#pragma once

#include <vector>

#include "cli/ablation/differences.hpp"
#include "cli/evaluation/summary.hpp"

namespace drover::cli {

/// The share of the goal's lead over the start that a pipeline must have to count as keeping the gain.
inline constexpr double kept_gain_share = 0.9;

struct PathStep {
  Tree pipeline;
  std::vector<Change> changes{};  ///< From the step before.
  Finding since_last{};
  Finding since_start{};
};

/// The way from one pipeline to another, one difference at a time, each time the one with the largest lead.
struct AblationPath {
  Comparison comparison;        ///< With a contender for each step.
  std::vector<PathStep> steps;  ///< The first is the start.
  std::size_t smallest = 0;     ///< The step with the fewest nodes among those that keep the gain.
};

/// For n differences this runs n (n + 1) / 2 + 1 pipelines on the cases. If interrupted, the path ends early.
AblationPath walk_path(const Differences& differences, const std::vector<Case>& cases,
                       const Allowance& allowance, std::optional<std::chrono::nanoseconds> time_limit,
                       int jobs);

}  // namespace drover::cli
