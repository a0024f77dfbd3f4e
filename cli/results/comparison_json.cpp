#include "cli/results/comparison_json.hpp"

namespace drover::cli {
namespace {

constexpr int comparison_json_version = 1;

Json summary_json(const Split& split, std::size_t contender, const Finding& finding) {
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
          {"difference", null_unless(contender > 0, difference_json(finding))}};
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

/// Another contest's cases have none of these.
void blank_own_contest(Json& data) {
  for (const char* key : {"K", "W", "bound", "bound_share", "robots_off_target"}) {
    if (data.contains(key)) data[key] = nullptr;
  }
  if (!data.is_structured()) return;
  for (Json& part : data) blank_own_contest(part);
}

}  // namespace

Json difference_json(const Finding& finding) {
  const PairedScores& scores = finding.scores;
  const auto interval_json = [&](const Interval& interval) -> Json {
    return {{"mean", null_unless(scores.difference().count() > 0, interval.mean)},
            {"low", null_unless(scores.supports(interval), interval.low)},
            {"high", null_unless(scores.supports(interval), interval.high)}};
  };
  Json data{{"cases", scores.difference().count()}};
  data.update(interval_json(scores.difference().interval()));
  data.update({{"gain", interval_json(scores.gain())},
               {"failures", scores.failures()},
               {"other_failures", scores.other_failures()},
               {"all_cases", scores.cases()},
               {"lead", scores.lead().mean()},
               {"p_value", finding.p_value},
               {"verdict", finding.verdict()},
               {"reason", finding.reason()}});
  return data;
}

Json comparison_json(const Comparison& comparison, const Allowance& allowance) {
  const auto seconds = [](std::chrono::duration<double> time) { return time.count(); };
  Json root{{"version", comparison_json_version},
            {"seconds", null_unless(!allowance.work, seconds(allowance.time))},
            {"work", null_unless(allowance.work.has_value(), allowance.work.value_or(0))},
            {"rng_seed", allowance.rng_seed},
            {"maximize", comparison.contenders.front().judge.maximize},
            {"notes", comparison.notes}};
  if (comparison.decision)
    root.update({{"verdict", comparison.decision->verdict()}, {"margin", comparison.decision->margin()}});
  for (std::size_t i = 0; i < comparison.contenders.size(); ++i) {
    const Contender& contender = comparison.contenders[i];
    Json entry{{"name", contender.name},
               {"pipeline", null_unless(!contender.pipeline.empty(), contender.pipeline)},
               {"time_limit_seconds", seconds(contender.time_limit)},
               {"budget", null_unless(!contender.budget.empty(), contender.budget)},
               {"is_kept", contender.recall != nullptr}};
    entry["summary"] = Json::object();
    entry["cases"] = Json::array();
    for (const CaseResult& result : comparison.cases) entry["cases"].push_back(case_json(result, i));
    root["contenders"].push_back(std::move(entry));
  }
  for (const Split& split : split_cases(comparison)) {
    const std::vector<Finding> findings = findings_of(comparison, split);
    for (std::size_t i = 0; i < findings.size(); ++i)
      root["contenders"][i]["summary"][split.name] = summary_json(split, i, findings[i]);
  }
  if (comparison.is_foreign()) blank_own_contest(root);
  return root;
}

}  // namespace drover::cli
