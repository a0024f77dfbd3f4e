#pragma once

#include <cstdint>
#include <vector>

#include "cli/arguments/cases.hpp"
#include "cli/evaluation/contender.hpp"

namespace drover::cli {

/// The relative score of the best plan for a case.
inline constexpr std::int64_t full_marks = 1'000'000'000;

struct CaseResult {
  Case source;
  int robots = 0;
  int segments = 0;
  int bound = 0;
  std::vector<Attempt> attempts{};  ///< One for each contender.

  /// The contest's, among these contenders: a failure has 0, and does not count as the best.
  std::int64_t relative_score(std::size_t contender) const;
};

struct Comparison {
  std::vector<Contender> contenders;
  std::vector<CaseResult> cases;
};

/// Runs every contender on every case, `jobs` at a time, with a progress bar.
Comparison compare(const std::vector<Contender>& contenders, const std::vector<Case>& cases, int jobs);

}  // namespace drover::cli
