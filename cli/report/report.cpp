#include "cli/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "cli/phrases.hpp"
#include "core/bands.hpp"
#include "core/generator.hpp"
#include "core/input_error.hpp"
#include "evolve/search/statistics.hpp"
#include "strategies/language/catalogue.hpp"
#include "strategies/language/parse.hpp"

namespace drover::cli {
namespace {

constexpr std::size_t most_failures_reported = 10;

ReadCandidate with_tree(const Candidate& candidate) {
  try {
    return {candidate, parse(candidate.pipeline, pipeline_grammar())};
  } catch (const InputError&) {
    return {candidate, std::nullopt};
  }
}

std::vector<Change> changes_from(const std::optional<ReadCandidate>& before, const ReadCandidate& after) {
  if (!before || !before->tree || !after.tree) return {};
  return changes_between(*before->tree, *after.tree, pipeline_grammar());
}

std::optional<ReadCandidate> read_candidate(const RunView& run, CandidateId id) {
  const std::optional<Candidate> candidate = run.candidate(id);
  return candidate ? std::optional(with_tree(*candidate)) : std::nullopt;
}

std::vector<Ancestor> lineage_of(const RunView& run, const Report& report) {
  std::set<CandidateId> champions;
  for (const Generation& generation : report.history) champions.insert(generation.champion);
  std::vector<Ancestor> lineage;
  for (std::optional<ReadCandidate> child = report.champion; child;) {
    // A parent is older than its child; in a damaged store, that is what ends this loop.
    std::optional<ReadCandidate> parent = read_candidate(run, child->parent < child->id ? child->parent : 0);
    lineage.push_back(
        {*child, lineage.empty() || champions.contains(child->id), changes_from(parent, *child)});
    child = std::move(parent);
  }
  return lineage;
}

ReportedCase reported_case(const Evaluation& evaluation, const std::filesystem::path& folder) {
  const Instance instance = generate(evaluation.request.seed);
  return {evaluation, instance.robot_count(), count_segments(instance.walls),
          reproduce_command(folder, evaluation.request, own_command())};
}

std::vector<ReportedCase> solved_cases(const RunView& run, CandidateId id,
                                       const std::filesystem::path& folder) {
  std::vector<ReportedCase> cases;
  for (const Evaluation& evaluation : run.full_evaluations(id)) {
    if (!evaluation.result.failed()) cases.push_back(reported_case(evaluation, folder));
  }
  std::stable_sort(cases.begin(), cases.end(), [](const ReportedCase& a, const ReportedCase& b) {
    return a.evaluation.result.fitness() < b.evaluation.result.fitness();
  });
  return cases;
}

std::vector<ReportedSplit> splits_of(const std::vector<ReportedCase>& cases) {
  std::vector<ReportedSplit> splits;
  const auto add = [&](const std::string& name, const auto& holds) {
    Sample score;
    Sample bound;
    for (const ReportedCase& solved : cases) {
      if (!holds(solved)) continue;
      score.add(static_cast<double>(solved.evaluation.result.score));
      bound.add(static_cast<double>(solved.evaluation.result.bound));
    }
    if (score.count() > 0) splits.push_back({name, score.count(), score.mean(), bound.mean()});
  };
  add("All", [](const ReportedCase&) { return true; });
  for (const Band& band : contest_bands) {
    add(band.name(), [&](const ReportedCase& solved) { return band.holds(solved.robots); });
  }
  for (int segments = 0; segments <= max_segments; ++segments) {
    add(fmt::format("W {}", segments),
        [&](const ReportedCase& solved) { return solved.segments == segments; });
  }
  return splits;
}

/// Without operators such as `min`, which are no primitives. A name that this drover lacks stays.
std::vector<Tally> only_primitives(std::vector<Tally> tallies) {
  std::erase_if(tallies, [](const Tally& tally) {
    const Symbol* symbol = pipeline_grammar().find(tally.name);
    return symbol != nullptr ? !symbol->is_primitive() : tally.name == Tree::branch_name;
  });
  return tallies;
}

std::string verdict_of(const Report& report) {
  if (!report.champion) return "There is no champion yet.";
  if (!report.test) return "The champion is measured on test seeds when a call of evolve ends.";
  const TestFigure& test = *report.test;
  std::string text =
      fmt::format("On {} test seeds the champion scores {:.1f} (95% interval {:.1f} to {:.1f})", test.cases,
                  test.champion_score.mean, test.champion_score.low, test.champion_score.high);
  if (test.failures > 0) text += fmt::format(", and fails on {} more", test.failures);
  if (test.champion == test.start) return text + ". It is still the starting pipeline.";
  return text +
         fmt::format(", the starting pipeline {:.1f}. The paired gain is {:.1f}% ({:.1f}% to {:.1f}%){}.",
                     test.start_score, 100 * test.gain.mean, 100 * test.gain.low, 100 * test.gain.high,
                     test.is_within_noise() ? ", which is within noise" : "");
}

std::vector<std::string> notices_of(const Report& report) {
  std::vector<std::string> notices;
  if (report.era.catalogue != catalogue_fingerprint()) {
    notices.emplace_back(
        "These scores were made by a drover with other primitives, so a replay here may differ.");
  }
  if (report.champion && !report.champion->tree) {
    notices.emplace_back("This drover cannot read the champion; use the one that made the run.");
  }
  return notices;
}

}  // namespace

Report read_report(const std::filesystem::path& folder) {
  const RunView run(folder);
  Report report;
  report.folder = folder.string();
  report.settings = run.settings();
  report.era = run.era();
  report.seconds = run.seconds();
  report.evaluations = run.evaluation_count();
  report.candidates = run.candidate_count();
  report.test = run.test_figure();
  report.history = run.history();
  report.operators = run.operator_tallies();
  std::erase_if(report.operators, [](const Tally& tally) { return tally.name == "start"; });
  report.primitives = only_primitives(run.primitive_tallies());
  if (const std::optional<Candidate> champion = run.champion()) {
    report.champion = with_tree(*champion);
    report.lineage = lineage_of(run, report);
    report.cases = solved_cases(run, champion->id, folder);
    report.splits = splits_of(report.cases);
  }
  for (const Survivor& survivor : run.survivors()) {
    if (const std::optional<ReadCandidate> candidate = read_candidate(run, survivor.candidate)) {
      report.leaders.push_back({survivor, *candidate, changes_from(report.champion, *candidate)});
    }
  }
  for (const Evaluation& failure : run.failures()) {
    if (++report.failed_candidates <= most_failures_reported)
      report.failures.push_back(reported_case(failure, folder));
  }
  report.verdict = verdict_of(report);
  report.notices = notices_of(report);
  return report;
}

}  // namespace drover::cli
