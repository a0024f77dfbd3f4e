#include "cli/report/advice.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/program_options.hpp"
#include "cli/output/phrases.hpp"
#include "cli/output/terminal.hpp"
#include "core/budget.hpp"
#include "evolve/cases/starts.hpp"
#include "evolve/store/run_store.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/emit/fingerprint.hpp"
#include "strategies/language/print.hpp"
#include "support/shell_word.hpp"

namespace drover::cli {
namespace {

/// Whether it does just what that does, at this budget.
bool is_built_in_champion(const Candidate& candidate, std::int64_t work) {
  const Tree whole = builtin_pipeline(default_pipeline).value();
  const auto is = [&](const Tree& tree) { return candidate.pipeline == print(tree, pipeline_grammar()); };
  return is(whole) || is(drover::detail::built_in_at(work, whole));
}

bool stands_for(const Candidate& result, const Candidate& champion) {
  return result.id == champion.id || (result.origin == "start" && result.parent == champion.id);
}

/// Against the built-in champion, if that is among the run's starts.
std::optional<TestFigure> figure_for_advice(const RunView& run) {
  std::optional<TestFigure> figure = run.test_figure();
  for (const CandidateId start : run.starts()) {
    if (!figure || !is_built_in_champion(run.candidate(start).value(), run.era().work)) continue;
    if (auto against = run.test_figure(figure->champion, start)) return against;
  }
  return figure;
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
  if (!is_built_in_champion(run.candidate(figure.start).value(), run.era().work))
    add("against the run's start, not the built-in champion");
  if (run.era().catalogue != catalogue_fingerprint()) add("with the primitives of another drover");
  return limits;
}

Advice advice_on_program(const RunView& run, const Program& program, const std::filesystem::path& folder) {
  if (run.result_work() == 0)
    return {false, "Nothing has beaten your file yet, so there is nothing new to submit."};
  const std::string file = folder / submission_file_name;
  const std::optional<TestFigure> figure = run.test_figure();
  if (figure && figure->scores.standing() == Standing::better && run.cases().are_held_out())
    return {true, fmt::format("Submit {}: compiled as it is, it beat your file on test cases.", file)};
  return {false,
          "The result beat your file in a playoff, but test cases have not confirmed that. Before you "
          "submit, compare the two, on new cases if you have any:",
          fmt::format("{} eval --source {} --source {} --seeds {}{}", own_command(), shell_word(program.file),
                      run_word(file), run_word(folder, ":test"), options_of(program))};
}

}  // namespace

Advice advice_on(const RunView& run, const std::filesystem::path& folder) {
  if (const std::optional<Program> program = run.program()) return advice_on_program(run, *program, folder);
  const std::optional<Candidate> champion = run.champion();
  const std::optional<Candidate> result = run.result();
  if (!champion || !result) return {false, "Without a champion there is nothing to submit."};
  const std::string fallback =
      fmt::format("submit the built-in champion, which '{} emit' writes.", own_command());
  if (run.has_failed(champion->id) || run.has_failed(result->id))
    return {false,
            "Do not submit this champion: it has failed on a case, which the full report shows. Instead " +
                fallback};
  if (is_built_in_champion(*champion, run.era().work) && stands_for(*result, *champion))
    return {false, "The champion is still the built-in one, so there is nothing new: " + fallback};

  const std::optional<TestFigure> figure = figure_for_advice(run);
  std::string known = "This champion has not been tested.";
  if (figure && figure->champion == figure->start) {
    known = "The run has not compared its start with the built-in champion.";
  } else if (figure) {
    const std::string limits = limits_of(run, *figure);
    const bool has_gain = figure->scores.standing() == Standing::better;
    if (has_gain && limits.empty() && stands_for(*result, *champion)) {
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
          known + " For now, " + fallback + " Switch if this comparison at the real limit answers 'better':",
          fmt::format("{} eval --pipeline {} --pipeline {} --seeds {}", own_command(), default_pipeline,
                      champion_word(run, folder), cases)};
}

std::string champion_word(const RunView& run, const std::filesystem::path& folder) {
  const Candidate champion = run.champion().value();
  return run_word(folder, stands_for(run.result().value(), champion) ? "" : fmt::format(":{}", champion.id));
}

std::string result_text(const RunView& run, const std::filesystem::path& folder) {
  const std::optional<Candidate> result = run.result();
  const std::optional<Candidate> champion = run.champion();
  if (!result || !champion) return "";
  if (run.program()) {
    return fmt::format(
        "{} holds your file{}.{}", (folder / submission_file_name).string(),
        run.result_work() == 0 ? ", unchanged" : fmt::format(" with the values of candidate {}", result->id),
        result->id == champion->id
            ? ""
            : fmt::format(" The champion, candidate {}, has not won a playoff as a compiled file.",
                          champion->id));
  }
  const bool is_built_in =
      result->pipeline == print(builtin_pipeline(default_pipeline).value(), pipeline_grammar());
  std::string text = fmt::format(
      "{} holds {}.", (folder / submission_file_name).string(),
      is_built_in ? "the built-in champion with all its branches, as 'drover emit' writes it"
      : result->origin == "start"
          ? fmt::format("a starting pipeline, unchanged (candidate {})", result->id)
          : fmt::format("{}candidate {}, bred at --work {}",
                        result->id == champion->id ? "the champion, " : "", result->id, run.result_work()));
  if (stands_for(*result, *champion)) return text;
  return fmt::format("{} The run's champion, {}, has not been shown to beat that at the contest's budget.",
                     text, champion_word(run, folder));
}

std::string gain_text(const TestFigure& figure) {
  const Interval gain = figure.scores.gain();
  const std::string text = gain_percent(gain.mean);
  if (!figure.scores.supports(gain)) return text + ", on too few cases to tell from noise";
  const Standing standing = figure.scores.standing();
  return fmt::format("{} (95% interval {} to {}); by the relative score {}", text, gain_percent(gain.low),
                     gain_percent(gain.high),
                     standing == Standing::too_close ? "that is within noise"
                     : standing == Standing::better  ? "the champion is better"
                                                     : "the champion is worse");
}

std::string advice_text(const Advice& advice) {
  return printable(advice.text) + "\n" +
         (advice.command.empty() ? "" : "  " + printable(advice.command) + "\n");
}

}  // namespace drover::cli
