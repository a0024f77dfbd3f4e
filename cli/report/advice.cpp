#include "cli/report/advice.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/arguments/pipeline_argument.hpp"
#include "cli/output/phrases.hpp"
#include "cli/output/terminal.hpp"
#include "core/budget.hpp"
#include "evolve/search/starts.hpp"
#include "evolve/store/run_store.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/emit/fingerprint.hpp"
#include "strategies/language/print.hpp"

namespace drover::cli {
namespace {

/// Whether it does just what that does, at the run's budget.
bool is_built_in_champion(const RunView& run, const std::optional<Candidate>& candidate) {
  const Tree whole = builtin_pipeline(default_pipeline).value();
  const auto is = [&](const Tree& tree) { return candidate->pipeline == print(tree, pipeline_grammar()); };
  return candidate && (is(whole) || is(drover::detail::built_in_at(run.era().work, whole)));
}

/// Work stands for time only roughly, so a twentieth more or less is the same budget.
bool is_contest_budget(std::int64_t work) { return std::abs(work - contest_work) <= contest_work / 19; }

/// The limits within which the run's figure holds; empty if they are the contest's.
std::string limits_of(const RunView& run, const TestFigure& figure) {
  std::string limits;
  const auto add = [&](const std::string& limit) { limits += (limits.empty() ? "" : ", and ") + limit; };
  if (const std::int64_t work = run.era().work; !is_contest_budget(work))
    add(fmt::format("at about {:g} ms a case, not the contest's {} ms", static_cast<double>(work) / 1000,
                    contest_time.count()));
  if (const ChosenCases cases = run.cases(); !cases.are_the_contests())
    add(cases.files.empty() ? "on cases with " + options_text(cases.narrowing) : "on the run's own files");
  if (!is_built_in_champion(run, run.candidate(figure.start)))
    add("against the run's start, not the built-in champion");
  if (run.era().catalogue != catalogue_fingerprint()) add("with the primitives of another drover");
  return limits;
}

}  // namespace

Advice advice_on(const RunView& run, const std::filesystem::path& folder) {
  const std::optional<Candidate> champion = run.champion();
  if (!champion) return {false, "Without a champion there is nothing to submit."};
  const std::vector<Evaluation> evaluations = run.full_evaluations(champion->id);
  if (std::any_of(evaluations.begin(), evaluations.end(),
                  [](const Evaluation& one) { return one.result.failed(); }))
    return {false, "Do not submit this champion: it has failed on a case, which the report shows."};
  if (is_built_in_champion(run, champion))
    return {false, "The champion is still the built-in one, so there is nothing new to submit."};

  const std::optional<TestFigure> figure = run.test_figure();
  std::string known = "This champion has not been tested.";
  if (figure && figure->champion == figure->start) {
    known = "The run has not compared its start with the built-in champion.";
  } else if (figure) {
    const std::string limits = limits_of(run, *figure);
    const bool has_gain = figure->cases > 1 && figure->gain.low > 0;
    if (has_gain && limits.empty()) {
      return {true,
              fmt::format("Submit {}: it beat the built-in champion on test seeds, at the contest's budget.",
                          (folder / submission_file_name).string())};
    }
    known = has_gain ? "The gain holds " + limits + "."
                     : "The test shows no clear gain " +
                           (limits.empty() ? "over the built-in champion" : limits) + ".";
  }
  // Narrowed cases are not those that a submission is judged on.
  const std::string cases = run.cases().narrowing.empty() ? run_word(folder, ":test") : "0-99";
  return {false,
          known +
              " Before you submit, this compares it with the built-in champion at the real limit, and "
              "answers better, worse or too close to call:",
          fmt::format("{} eval --pipeline {} --pipeline {} --seeds {}", own_command(), default_pipeline,
                      run_word(folder), cases)};
}

std::string advice_text(const Advice& advice) {
  return printable(advice.text) + "\n" +
         (advice.command.empty() ? "" : "  " + printable(advice.command) + "\n");
}

}  // namespace drover::cli
