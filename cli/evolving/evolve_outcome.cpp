#include "cli/evolving/evolve_outcome.hpp"

#include <fmt/format.h>

#include "cli/output/phrases.hpp"
#include "cli/output/table.hpp"
#include "cli/output/terminal.hpp"
#include "cli/report/advice.hpp"
#include "cli/report/report.hpp"
#include "cli/report/report_cases.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/wording.hpp"

namespace drover::cli {
namespace {

std::string test_figure_text(const RunView& run, const ChosenCases& cases) {
  const std::string noun = cases.files.empty()    ? "test seed"
                           : cases.are_held_out() ? "test file"
                                                  : "training file";
  const std::optional<TestFigure> figure = run.test_figure();
  if (!figure)
    return "The champion has no figure from " + noun + "s yet: they are run at the end of a call.\n";
  const PairedScores& scores = figure->scores;
  if (scores.failures() > 0) {
    print_warning(fmt::format("the champion failed on {}: see the report before you submit it",
                              counted(scores.failures(), noun)));
  }
  const Interval score = scores.own().interval();
  const int solved = figure->solved();
  return fmt::format("Mean score on {} at --work {}; lower is better:\n", counted(solved, noun),
                     run.era().work) +
         format_table(
             {{"", "score", "95% interval"},
              {"champion", mean_text(score.mean, solved, scores.failures()),
               !scores.supports(score) ? "-" : fmt::format("{:.1f} to {:.1f}", score.low, score.high)},
              {"best start", mean_text(scores.other().mean(), solved, scores.other_failures()), ""},
              {"lower bound", mean_text(figure->bound, solved, 0), ""}}) +
         (figure->champion == figure->start ? "No candidate has beaten the best starting pipeline yet.\n"
                                            : "Gain: " + gain_text(*figure) + ".\n") +
         (cases.are_held_out() ? "" : std::string(not_held_out_notice) + "\n");
}

std::string next_steps(const RunView& run, const std::filesystem::path& folder, bool has_evolved) {
  const ChosenCases cases = run.cases();
  const std::string champion = champion_word(run, folder);
  return fmt::format(
      "Repeat the command to search on, or look closer:\n"
      "  {0} report {1}\n"
      "  {0} replay --pipeline {2} {3}\n{4}",
      own_command(), run_word(folder), champion,
      cases.replay_options(cases.files.empty() ? 0 : ChosenCases::seed_of(0, 1)),
      has_evolved ? fmt::format("  {} eval --ablation-path --pipeline {}\n", own_command(), champion) : "");
}

std::string without_champion(const RunView& run, const std::filesystem::path& folder) {
  const std::size_t failed = run.failures().size();
  return "There is no champion yet, so there is nothing to submit. The same command goes on searching.\n" +
         (failed == 0
              ? ""
              : fmt::format("{} failed; see {} report {}\n", counted(static_cast<int>(failed), "candidate"),
                            own_command(), printable(run_word(folder))));
}

std::string program_outcome(const Report& report) {
  constexpr std::size_t most_marks_shown = 40;
  std::string text = marks_table(report.marks, most_marks_shown) + "\n";
  for (const std::string& notice : report.notices) text += notice + "\n";
  return text + report.verdict + "\n" + advice_text(report.advice) + printable(report.result_text) + "\n";
}

}  // namespace

std::string outcome_text(const RunView& run, const std::filesystem::path& folder) {
  if (run.program()) return program_outcome(read_report(run, folder));
  const std::optional<Candidate> champion = run.champion();
  if (!champion) return without_champion(run, folder);
  const ChosenCases cases = run.cases();
  const std::string text = paint(fmt::format("Champion: candidate {} ({}, generation {})", champion->id,
                                             champion->origin, champion->generation),
                                 Style::bold) +
                           "\n" + pretty(parse(champion->pipeline, pipeline_grammar()), pipeline_grammar()) +
                           "\n\n" + test_figure_text(run, cases);
  return text + "\n" + next_steps(run, folder, champion->origin != "start") + "\n" +
         advice_text(advice_on(run, folder)) + printable(result_text(run, folder)) + "\n";
}

}  // namespace drover::cli
