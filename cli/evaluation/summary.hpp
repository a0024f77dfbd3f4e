#pragma once

#include <string>
#include <vector>

#include "cli/evaluation/comparison.hpp"
#include "support/paired_scores.hpp"

namespace drover::cli {

/// Some of a comparison's cases, such as those of one band.
struct Split {
  std::string name;
  std::vector<const CaseResult*> cases;

  double mean_bound() const;
};

/// All cases, then those of each band of K, then those of each W. None is empty.
std::vector<Split> split_cases(const Comparison& comparison);

/// One contender on one split.
struct Summary {
  Sample score;           ///< Of the cases that it did not fail.
  Sample relative_score;  ///< As a share of `full_marks`.
  Sample bound_share;     ///< Bound / score, and 0 for a failure.
  int wins = 0;           ///< Cases in which it alone is best.
  int ties = 0;           ///< Cases in which it is one of the best.
  int failures = 0;
  int robots_off_target = 0;
  double peak_memory_mib = 0;
  const CaseResult* slowest = nullptr;
};

Summary summarise(const Split& split, std::size_t contender);

/// How a contender stands against another.
struct Finding {
  PairedScores scores{};
  double p_value = scores.p_value();  ///< Larger than that of `scores` where it allows for other verdicts.
  std::string decided{};  ///< The verdict of a sequential test, which takes the place of the p-value's.

  std::string verdict() const;  ///< "better", "worse", "no different" or "too close to call".
  std::string reason() const;   ///< What the bare verdict would hide; it may be empty.
};

/// Each contender against the first, at its own place.
std::vector<Finding> findings_of(const Comparison& comparison, const Split& split);

}  // namespace drover::cli
