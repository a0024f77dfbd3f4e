#include "cli/results/comparison_json.hpp"

#include "cli/evaluation/summary.hpp"

namespace drover::cli {
namespace {

constexpr int comparison_json_version = 1;

Json summary_json(const Split& split, std::size_t contender) {
  const Summary summary = summarise(split, contender);
  return {{"cases", split.cases.size()},
          {"mean", null_unless(summary.score.count() > 0, summary.score.mean())},
          {"mean_leaves_out", summary.failures},
          {"mean_of_all", null_unless(summary.failures == 0, summary.score.mean())},
          {"bound", split.mean_bound()},
          {"relative_score", summary.relative_score.mean()},
          {"bound_share", summary.bound_share.mean()},
          {"wins", summary.wins},
          {"ties", summary.ties},
          {"failures", summary.failures},
          {"robots_off_target", summary.robots_off_target},
          {"slowest_seconds", summary.slowest->attempts[contender].seconds},
          {"peak_memory_mib", summary.peak_memory_mib},
          {"difference", null_unless(contender > 0, difference_json(summary.difference, summary.failures,
                                                                    summary.first_failures))}};
}

Json case_json(const CaseResult& result, std::size_t contender) {
  const Attempt& made = result.attempts[contender];
  return {{"seed", null_unless(result.source.seed.has_value(), result.source.seed.value_or(0))},
          {"input", null_unless(!result.source.seed, result.source.file)},
          {"K", result.robots},
          {"W", result.segments},
          {"bound", result.bound},
          {"score", null_unless(!made.failed(), made.score)},
          {"relative_score", result.relative_score(contender)},
          {"robots_off_target", null_unless(!made.failed(), made.robots_off_target)},
          {"seconds", made.seconds},
          {"peak_memory_mib", made.peak_memory_mib},
          {"failure", null_unless(made.failed(), std::string(name_of(made.failure)))},
          {"cause", null_unless(made.failed(), made.cause)}};
}

}  // namespace

Json difference_json(const Sample& difference, int failures, int other_failures) {
  const Interval interval = difference.interval();
  const Finding finding = finding_of(difference, failures, other_failures);
  return {{"cases", difference.count()},
          {"mean", null_unless(difference.count() > 0, interval.mean)},
          {"low", null_unless(difference.count() > 1, interval.low)},
          {"high", null_unless(difference.count() > 1, interval.high)},
          {"failures", failures},
          {"other_failures", other_failures},
          {"verdict", finding.verdict},
          {"reason", finding.reason}};
}

Json comparison_json(const Comparison& comparison, const Allowance& allowance) {
  const auto seconds = [](std::chrono::duration<double> time) { return time.count(); };
  const std::vector<Split> splits = split_cases(comparison);
  Json root{{"version", comparison_json_version},
            {"seconds", null_unless(!allowance.work, seconds(allowance.time))},
            {"work", null_unless(allowance.work.has_value(), allowance.work.value_or(0))},
            {"rng_seed", allowance.rng_seed},
            {"notes", comparison.notes}};
  for (std::size_t i = 0; i < comparison.contenders.size(); ++i) {
    const Contender& contender = comparison.contenders[i];
    Json entry{{"name", contender.name},
               {"pipeline", null_unless(!contender.pipeline.empty(), contender.pipeline)},
               {"time_limit_seconds", seconds(contender.time_limit)},
               {"is_kept", contender.recall != nullptr}};
    entry["summary"] = Json::object();
    entry["cases"] = Json::array();
    for (const Split& split : splits) entry["summary"][split.name] = summary_json(split, i);
    for (const CaseResult& result : comparison.cases) entry["cases"].push_back(case_json(result, i));
    root["contenders"].push_back(std::move(entry));
  }
  return root;
}

}  // namespace drover::cli
