#include "cli/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <set>

#include "evolve/cases/breeding_note.hpp"
#include "evolve/cases/starts.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/emit/fingerprint.hpp"
#include "strategies/language/wording.hpp"

namespace drover::cli {
namespace {

constexpr std::size_t most_failures_reported = 10;

ReadCandidate with_tree(const Candidate& candidate) {
  return {candidate, drover::detail::readable_tree(candidate, pipeline_grammar())};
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
  for (const Crown& crown : run.crowns()) champions.insert(crown.candidate);
  std::vector<Ancestor> lineage;
  for (std::optional<ReadCandidate> child = report.champion; child;) {
    // A parent is older than its child; in a damaged store, that is what ends this loop.
    std::optional<ReadCandidate> parent = read_candidate(run, child->parent < child->id ? child->parent : 0);
    lineage.push_back(
        {*child, lineage.empty() || champions.contains(child->id), changes_from(parent, *child)});
    if (lineage.size() > 1 && run.evaluations(child->id).empty()) {
      const Ancestor& younger = lineage[lineage.size() - 2];
      lineage.back().step_towards = younger.step_towards != 0 ? younger.step_towards : younger.candidate.id;
    }
    child = std::move(parent);
  }
  return lineage;
}

/// Without operators such as `min`, which are no primitives. A name that this drover lacks stays.
std::vector<Tally> only_primitives(std::vector<Tally> tallies) {
  std::erase_if(tallies, [](const Tally& tally) {
    const Symbol* symbol = pipeline_grammar().find(tally.name);
    return symbol != nullptr ? !symbol->is_primitive() : tally.name == Tree::branch_name;
  });
  return tallies;
}

std::string choices_text(const ChosenCases& cases, const RunSettings& settings) {
  std::string text = breeding_note(cases);
  if (!settings.vary.empty()) text += " Varied only: " + boost::join(settings.vary, ",") + ".";
  if (!settings.without.empty()) text += " Without: " + boost::join(settings.without, ",") + ".";
  return text;
}

std::string verdict_of(const Report& report) {
  if (!report.champion) return "There is no champion yet.";
  if (!report.test)
    return fmt::format("The champion is measured on test {}s when a call of evolve ends.", report.case_noun);
  const TestFigure& test = *report.test;
  const Interval score = test.scores.own().interval();
  std::string text = fmt::format(
      "On {} the champion scores {:.1f}",
      counted(test.solved(), (report.is_held_out ? "test " : "training ") + report.case_noun), score.mean);
  if (test.scores.supports(score))
    text += fmt::format(" (95% interval {:.1f} to {:.1f})", score.low, score.high);
  if (test.scores.failures() > 0) text += fmt::format(", and fails on {} more", test.scores.failures());
  if (test.champion == test.start) return text + ". It is still a starting pipeline.";
  return text + fmt::format(", the best starting pipeline {:.1f}. The gain is {}.",
                            test.scores.other().mean(), gain_text(test));
}

std::vector<std::string> notices_of(const Report& report) {
  std::vector<std::string> notices;
  if (report.era.catalogue != catalogue_fingerprint()) {
    notices.emplace_back(
        "These scores were made by a drover with other primitives, so a replay here may differ.");
  }
  if (!report.is_held_out) notices.emplace_back(not_held_out_notice);
  if (report.champion && !report.champion->tree) {
    notices.emplace_back("This drover cannot read the champion; use the one that made the run.");
  }
  return notices;
}

}  // namespace

Report read_report(const RunView& run, const std::filesystem::path& folder) {
  Report report;
  report.folder = folder.string();
  report.settings = run.settings();
  const ChosenCases cases = run.cases();
  report.bred_for = choices_text(cases, report.settings);
  report.case_noun = cases.files.empty() ? "seed" : "file";
  report.is_held_out = cases.are_held_out();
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
    const std::vector<Evaluation> evaluations = run.full_evaluations(champion->id);
    report.cases = solved_cases(evaluations, cases, folder);
    report.splits = splits_of(report.cases, failed_cases(evaluations, cases, folder), cases);
  }
  for (const Survivor& survivor : run.survivors()) {
    if (const std::optional<ReadCandidate> candidate = read_candidate(run, survivor.candidate)) {
      report.leaders.push_back({survivor, *candidate, changes_from(report.champion, *candidate)});
    }
  }
  for (const Evaluation& failure : run.failures()) {
    if (++report.failed_candidates <= most_failures_reported)
      report.failures.push_back(reported_case(failure, cases, folder));
  }
  report.verdict = verdict_of(report);
  report.advice = advice_on(run, folder);
  report.result = run.result().value_or(Candidate{}).id;
  report.result_text = result_text(run, folder);
  report.notices = notices_of(report);
  return report;
}

}  // namespace drover::cli
