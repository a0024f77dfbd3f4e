#include "cli/evaluation/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/bands.hpp"

namespace drover::cli {

double Split::mean_bound() const {
  Sample bounds;
  for (const CaseResult* result : cases) bounds.add(result->bound);
  return bounds.mean();
}

std::vector<Split> split_cases(const Comparison& comparison) {
  std::map<std::pair<int, int>, Split> ordered;
  for (const CaseResult& result : comparison.cases) {
    const auto add_to = [&](std::pair<int, int> place, const std::string& name) {
      ordered[place].name = name;
      ordered[place].cases.push_back(&result);
    };
    const Band band = band_of(result.robots);
    add_to({0, 0}, "all");
    add_to({1, band.fewest}, band.name());
    add_to({2, result.segments}, "W " + std::to_string(result.segments));
  }
  std::vector<Split> splits;
  splits.reserve(ordered.size());
  for (auto& [place, split] : ordered) splits.push_back(std::move(split));
  return splits;
}

Summary summarise(const Split& split, std::size_t contender) {
  Summary summary;
  for (const CaseResult* result : split.cases) {
    const Attempt& own = result->attempts[contender];
    if (summary.slowest == nullptr || own.seconds > summary.slowest->attempts[contender].seconds) {
      summary.slowest = result;
    }
    summary.peak_memory_mib = std::max(summary.peak_memory_mib, own.peak_memory_mib);
    summary.relative_score.add(static_cast<double>(result->relative_score(contender)) / full_marks);
    summary.bound_share.add(Result{own.score, result->bound, 0, own.cause}.fitness());
    const Attempt& first = result->attempts.front();
    summary.first_failures += first.failed() ? 1 : 0;
    if (own.failed()) {
      ++summary.failures;
      continue;
    }
    summary.score.add(own.score);
    summary.robots_off_target += own.robots_off_target;
    if (!first.failed()) summary.difference.add(own.score - first.score);
    if (result->relative_score(contender) == full_marks) {
      const auto is_level = [&own](const Attempt& other) {
        return !other.failed() && other.score == own.score;
      };
      ++(std::count_if(result->attempts.begin(), result->attempts.end(), is_level) == 1 ? summary.wins
                                                                                        : summary.ties);
    }
  }
  return summary;
}

Finding finding_of(const Sample& difference, int failures, int other_failures) {
  if (failures != other_failures) {
    return {failures > other_failures ? "worse" : "better",
            fmt::format("failures: {} against {}", failures, other_failures)};
  }
  const Interval interval = difference.interval();
  Finding finding{"too close to call", difference.is_all_zero() ? "same scores" : "within noise"};
  if (interval.low > 0) finding = {"worse"};
  if (interval.high < 0) finding = {"better"};
  if (difference.count() < 2) finding = {"too close to call", "too few cases"};
  if (failures > 0)
    finding.reason += fmt::format("{}each fails on {}", finding.reason.empty() ? "" : "; ", failures);
  return finding;
}

}  // namespace drover::cli
