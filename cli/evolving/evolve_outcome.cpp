#include "cli/evolving/evolve_outcome.hpp"

#include <fmt/format.h>

#include "cli/output/phrases.hpp"
#include "cli/output/table.hpp"
#include "cli/output/terminal.hpp"
#include "cli/report/advice.hpp"
#include "cli/report/report_cases.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/wording.hpp"

namespace drover::cli {
namespace {

std::string verdict_on(const TestFigure& figure, const std::string& noun) {
  if (figure.champion == figure.start) return "No candidate has beaten the starting pipeline yet.";
  const Interval& gain = figure.gain;
  if (figure.cases == 1) return fmt::format("Gain: {:.2f}%; one file gives no interval.", 100 * gain.mean);
  return fmt::format("Gain: {:.2f}% (95% interval {:.2f}% to {:.2f}%){}", 100 * gain.mean, 100 * gain.low,
                     100 * gain.high,
                     figure.is_within_noise() ? ", which is within noise."
                     : gain.mean < 0          ? ": the champion did worse on the " + noun + "s."
                                              : ".");
}

std::string test_figure_text(const RunView& run, const ChosenCases& cases) {
  const std::string noun = cases.files.empty()    ? "test seed"
                           : cases.are_held_out() ? "test file"
                                                  : "training file";
  const std::optional<TestFigure> figure = run.test_figure();
  if (!figure)
    return "The champion has no figure from " + noun + "s yet: they are run at the end of a call.\n";
  if (figure->failures > 0) {
    print_warning(fmt::format("the champion failed on {}: see the report before you submit it",
                              counted(figure->failures, noun)));
  }
  const Interval& score = figure->champion_score;
  return fmt::format("Mean score on {} at --work {}; lower is better:\n", counted(figure->cases, noun),
                     run.era().work) +
         format_table({{"", "score", "95% interval"},
                       {"champion",
                        fmt::format("{:.2f}", score.mean) +
                            (figure->failures == 0 ? "" : fmt::format(" ({} failed)", figure->failures)),
                        figure->cases == 1 ? "-" : fmt::format("{:.2f} to {:.2f}", score.low, score.high)},
                       {"start", fmt::format("{:.2f}", figure->start_score), ""},
                       {"lower bound", fmt::format("{:.2f}", figure->bound), ""}}) +
         verdict_on(*figure, noun) + "\n" +
         (cases.are_held_out() ? "" : std::string(not_held_out_notice) + "\n");
}

std::string next_steps(const std::filesystem::path& folder, const ChosenCases& cases, bool has_evolved) {
  return fmt::format(
      "\nRepeat the command to search on, or look closer:\n"
      "  {1} report {0}\n"
      "  {1} replay --pipeline {0} {2}\n{3}",
      printable(run_word(folder)), own_command(),
      printable(cases.replay_options(cases.files.empty() ? 0 : ChosenCases::seed_of(0, 1))),
      has_evolved ? fmt::format("  {} eval --ablation-path --pipeline {}\n", own_command(),
                                printable(run_word(folder)))
                  : "");
}

std::string without_champion(const RunView& run, const std::filesystem::path& folder) {
  const std::size_t failed = run.failures().size();
  return "There is no champion yet, so there is nothing to submit. The same command goes on searching.\n" +
         (failed == 0
              ? ""
              : fmt::format("{} failed; see {} report {}\n", counted(static_cast<int>(failed), "candidate"),
                            own_command(), printable(run_word(folder))));
}

}  // namespace

std::string outcome_text(const RunView& run, const std::filesystem::path& folder) {
  const std::optional<Candidate> champion = run.champion();
  if (!champion) return without_champion(run, folder);
  const ChosenCases cases = run.cases();
  const std::string text = paint(fmt::format("Champion: candidate {} ({}, generation {})", champion->id,
                                             champion->origin, champion->generation),
                                 Style::bold) +
                           "\n" + pretty(parse(champion->pipeline, pipeline_grammar()), pipeline_grammar()) +
                           "\n\n" + test_figure_text(run, cases);
  return text + "\n" + advice_text(advice_on(run, folder)) +
         next_steps(folder, cases, champion->origin != "start");
}

}  // namespace drover::cli
