#include "cli/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <set>

#include "evolve/cases/breeding_note.hpp"
#include "evolve/cases/starts.hpp"
#include "evolve/marks/marked_source.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/emit/fingerprint.hpp"
#include "strategies/language/wording.hpp"

namespace drover::cli {
namespace {

constexpr std::size_t most_failures_reported = 10;

ReadCandidate with_tree(const Candidate& candidate) {
  return {candidate, drover::detail::readable_tree(candidate, pipeline_grammar())};
}

std::vector<Change> changes_from(const Report& report, const std::optional<ReadCandidate>& before,
                                 const ReadCandidate& after) {
  if (before && report.program) return changed_values(before->pipeline, after.pipeline);
  if (!before || !before->tree || !after.tree) return {};
  return changes_between(*before->tree, *after.tree, pipeline_grammar());
}

std::optional<ReadCandidate> read_candidate(const RunView& run, CandidateId id) {
  const std::optional<Candidate> candidate = run.candidate(id);
  return candidate ? std::optional(with_tree(*candidate)) : std::nullopt;
}

std::vector<Ancestor> lineage_of(const RunView& run, const Report& report) {
  std::set<CandidateId> others = run.all_champions();
  std::vector<Ancestor> lineage;
  for (std::optional<ReadCandidate> child = report.champion; child;) {
    // A parent is older than its child; in a damaged store, that is what ends this loop.
    std::optional<ReadCandidate> parent = read_candidate(run, child->parent < child->id ? child->parent : 0);
    lineage.push_back({*child, others.erase(child->id) > 0, changes_from(report, parent, *child)});
    if (lineage.size() > 1 && run.evaluations(child->id).empty()) {
      const Ancestor& younger = lineage[lineage.size() - 2];
      lineage.back().step_towards = younger.step_towards != 0 ? younger.step_towards : younger.candidate.id;
    }
    child = std::move(parent);
  }
  for (const CandidateId id : std::vector(others.rbegin(), others.rend())) {
    if (const std::optional<ReadCandidate> one = read_candidate(run, id))
      lineage.push_back({*one, true, changes_from(report, read_candidate(run, one->parent), *one), 0, false});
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

void add_marks(Report& report, const Program& program, const std::string& result) {
  const MarkedSource marked(program.file, program.source);
  const auto ends = values_in(report.champion.value().pipeline);
  const auto results = values_in(result);
  for (const Mark& mark : marked.marks()) {
    const std::size_t place = report.marks.size();
    report.marks.push_back(
        {mark.name, mark.line, mark.text, ends.at(place).second, results.at(place).second});
  }
  report.changes = changed_values(marked.text_of(marked.start()), report.champion->pipeline);
}

std::string verdict_of(const Report& report) {
  if (!report.champion) return "There is no champion yet.";
  if (!report.test)
    return fmt::format("The champion is measured on test {}s when a call of evolve ends.", report.case_noun);
  const TestFigure& test = *report.test;
  const Interval score = test.scores.own().interval();
  std::string text =
      fmt::format("On {} the {} scores {:.1f}",
                  counted(test.solved(), (report.is_held_out ? "test " : "training ") + report.case_noun),
                  test.champion == report.champion->id ? "champion" : "result", score.mean);
  if (test.scores.supports(score))
    text += fmt::format(" (95% interval {:.1f} to {:.1f})", score.low, score.high);
  if (test.scores.failures() > 0) text += fmt::format(", and fails on {} more", test.scores.failures());
  if (test.champion == test.start)
    return text + (report.program ? ". It is still the original." : ". It is still a starting pipeline.");
  return text + fmt::format(", the {} {:.1f}. The gain is {}.",
                            report.program ? "original" : "best starting pipeline",
                            test.scores.other().mean(), gain_text(test));
}

std::vector<std::string> notices_of(const Report& report) {
  std::vector<std::string> notices;
  if (!report.program && report.era.catalogue != catalogue_fingerprint()) {
    notices.emplace_back(
        "These scores were made by a drover with other primitives, so a replay here may differ.");
  }
  if (!report.is_held_out) notices.emplace_back(not_held_out_notice);
  if (report.champion && !report.champion->tree && !report.program) {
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
  report.program = run.program();
  if (report.program) report.bred_for = "The program is " + report.program->file + ". " + report.bred_for;
  report.case_noun = cases.files.empty() ? "seed" : "file";
  report.is_held_out = cases.are_held_out();
  report.era = run.era();
  report.seconds = run.seconds();
  report.evaluations = run.evaluation_count();
  report.candidates = run.candidate_count();
  report.test = run.test_figure();
  report.history = run.history();
  report.operators = run.operator_tallies();
  if (!report.program) report.primitives = only_primitives(run.primitive_tallies());
  if (const std::optional<Candidate> champion = run.champion()) {
    report.champion = with_tree(*champion);
    report.lineage = lineage_of(run, report);
  }
  if (report.program) {
    add_marks(report, *report.program, run.result().value().pipeline);
  } else if (report.champion) {
    const std::vector<Evaluation> evaluations = run.full_evaluations(report.champion->id);
    report.cases = solved_cases(evaluations, cases, folder);
    report.splits = splits_of(report.cases, failed_cases(evaluations, cases, folder), cases);
    report.changes = changes_from(report, with_tree(run.start_of(*report.champion)), *report.champion);
  }
  for (const Survivor& survivor : run.survivors()) {
    if (const std::optional<ReadCandidate> candidate = read_candidate(run, survivor.candidate)) {
      report.leaders.push_back({survivor, *candidate, changes_from(report, report.champion, *candidate)});
    }
  }
  for (const Evaluation& failure : run.failures()) {
    if (++report.failed_candidates <= most_failures_reported)
      report.failures.push_back(report.program ? failed_program(failure, cases, folder)
                                               : reported_case(failure, cases, folder));
  }
  report.verdict = verdict_of(report);
  report.advice = advice_on(run, folder);
  report.result = run.result().value_or(Candidate{}).id;
  report.result_text = result_text(run, folder);
  report.notices = notices_of(report);
  return report;
}

}  // namespace drover::cli
