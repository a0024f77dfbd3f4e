#include "cli/evaluation/summary.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "core/bands.hpp"
#include "evolve/store/records.hpp"

namespace drover::cli {
namespace {

constexpr const char* too_close_verdict = "too close to call";

}  // namespace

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
    add_to({0, 0}, "all");
    if (comparison.is_foreign()) continue;
    const Band band = band_of(result.robots);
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
    if (own.failed()) {
      ++summary.failures;
      continue;
    }
    summary.score.add(static_cast<double>(own.score));
    summary.robots_off_target += own.robots_off_target;
    if (result->is_best(contender)) {
      const auto is_level = [&own](const Attempt& other) {
        return !other.failed() && other.score == own.score;
      };
      ++(std::count_if(result->attempts.begin(), result->attempts.end(), is_level) == 1 ? summary.wins
                                                                                        : summary.ties);
    }
  }
  return summary;
}

std::string Finding::verdict() const {
  if (!decided.empty()) return decided;
  const Standing standing = p_value < PairedScores::usual_risk ? scores.standing() : Standing::too_close;
  return standing == Standing::too_close ? too_close_verdict
         : standing == Standing::better  ? "better"
                                         : "worse";
}

std::string Finding::reason() const {
  std::vector<std::string> reasons;
  if (verdict() == too_close_verdict) {
    reasons.emplace_back(!decided.empty()                              ? "the cases ran out"
                         : scores.cases() < PairedScores::fewest_cases ? "too few cases"
                         : scores.lead().is_all_zero()                 ? "same scores"
                                                                       : "within noise");
  }
  if (scores.failures() + scores.other_failures() > 0)
    reasons.push_back(fmt::format("failures: {} against {}", scores.failures(), scores.other_failures()));
  return fmt::format("{}", fmt::join(reasons, "; "));
}

std::vector<Finding> findings_of(const Comparison& comparison, const Split& split) {
  std::vector<Finding> findings(comparison.contenders.size());
  std::multimap<double, Finding*> by_p_value;
  for (std::size_t i = 1; i < findings.size(); ++i) {
    PairedScores scores(comparison.contenders.front().judge.maximize);
    for (const CaseResult* result : split.cases)
      scores.add(result->attempts[i].score_if_solved(), result->attempts.front().score_if_solved());
    findings[i] = {scores};
    if (comparison.decision && split.name == "all") findings[i].decided = comparison.decision->verdict();
    if (comparison.corrects_for_count) by_p_value.emplace(findings[i].p_value, &findings[i]);
  }
  // Holm's method: the smallest of n is multiplied by n, the next by n - 1, and their order is kept.
  auto left = static_cast<double>(by_p_value.size());
  double highest = 0;
  for (const auto& [p_value, finding] : by_p_value)
    finding->p_value = highest = std::clamp(p_value * left--, highest, 1.0);
  return findings;
}

}  // namespace drover::cli
