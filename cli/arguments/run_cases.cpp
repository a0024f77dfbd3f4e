#include "cli/arguments/run_cases.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <set>

#include "cli/arguments/case_options.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/spelling.hpp"
#include "cli/arguments/typed_paths.hpp"
#include "cli/output/terminal.hpp"
#include "core/input_error.hpp"
#include "core/text.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/search/sizes.hpp"

namespace drover::cli {
namespace {

constexpr std::size_t worst_cases_named = 10;

Case case_in_run(const ChosenCases& chosen, std::uint64_t seed) {
  const InputFile* file = chosen.file_of(seed);
  return file != nullptr ? Case{{}, file->name, {}, file->text} : Case{seed, "", chosen.narrowing};
}

/// In the order of the report, after any on which the champion failed.
std::vector<Case> worst_cases_of(const RunView& run, const std::string& folder) {
  if (run.program())
    throw InputError(folder, "a program's run ranks no cases; give RUN:test or RUN:selection");
  const std::optional<Candidate> champion = run.champion();
  std::vector<Evaluation> evaluations = run.full_evaluations(champion ? champion->id : 0);
  if (evaluations.empty()) throw InputError(folder, "the run has no champion with scores yet");
  const ChosenCases chosen = run.cases();
  const auto rank = [&](const Evaluation& evaluation) {
    return std::pair(evaluation.result.fitness(), chosen.board_of(evaluation.request.seed));
  };
  std::sort(evaluations.begin(), evaluations.end(),
            [&](const Evaluation& a, const Evaluation& b) { return rank(a) < rank(b); });
  std::set<std::uint64_t> boards;
  std::vector<Case> cases;
  for (const Evaluation& evaluation : evaluations) {
    const std::uint64_t seed = evaluation.request.seed;
    if (cases.size() < worst_cases_named && boards.insert(chosen.board_of(seed)).second)
      cases.push_back(case_in_run(chosen, seed));
  }
  return cases;
}

std::string word_after_colon(const std::string& text) {
  return boost::to_lower_copy(plain_spelling(text.substr(text.rfind(':') + 1)));
}

}  // namespace

std::vector<Case> run_cases(const RunView& run, Purpose purpose) {
  const ChosenCases chosen = run.cases();
  std::vector<Case> cases;
  for (const InputFile& file : chosen.files) {
    if (file.purpose == purpose || !chosen.are_held_out()) cases.push_back({{}, file.name, {}, file.text});
  }
  if (!chosen.files.empty()) return cases;
  const RunSettings settings = run.settings();
  const Problem problem = problem_for(chosen);
  const SearchSizes sizes(problem, settings.population);
  Cases sequence(problem, purpose, settings.rng_seed);
  const int count = purpose == Purpose::test ? sizes.test_cases : sizes.selection_cases;
  for (int index = 0; index < count; ++index) cases.push_back(case_in_run(chosen, sequence.seed(index)));
  return cases;
}

std::vector<Case> test_cases_of(const RunView& run) {
  if (!run.cases().are_held_out())
    print_warning("the run has too few files to hold any out, so it was bred on its test cases");
  return run_cases(run, Purpose::test);
}

bool seeds_are_of_run(const Arguments& arguments) {
  const std::string text = arguments.value("seeds").value_or("");
  const std::size_t colon = text.rfind(':');
  if (colon == std::string::npos || colon == 0 || path_exists(text)) return false;
  const std::string word = word_after_colon(text);
  return word == "test" || word == "selection" || word == "worst" || is_run_folder(text.substr(0, colon));
}

std::vector<Case> read_seed_cases(const Arguments& arguments) {
  const std::string text = arguments.required("seeds");
  if (!seeds_are_of_run(arguments)) {
    if (seeds_are_in_file(arguments) && is_run_folder(text))
      throw UsageError("--seeds: say which of the run's cases, as RUN:test, RUN:selection or RUN:worst");
    if (std::error_code none; seeds_are_in_file(arguments) && std::filesystem::is_directory(text, none))
      throw InputError(text,
                       "this is a folder, but --seeds takes a file; eval takes instances with --inputs DIR");
    return seed_cases(read_seeds(arguments), read_narrowing(arguments));
  }
  if (arguments.has("K") || arguments.has("W"))
    throw UsageError("a run's cases are fixed, so leave out --K and --W");
  const std::string folder = meant_path("RUN", text.substr(0, text.rfind(':')));
  const std::string word = word_after_colon(text);
  if (word == "test") return test_cases_of(RunView(folder));
  if (word == "selection") return run_cases(RunView(folder), Purpose::selection);
  if (word == "worst") return worst_cases_of(RunView(folder), folder);
  throw UsageError("--seeds: a run's cases are RUN:test, RUN:selection and RUN:worst, not " + quote(word));
}

}  // namespace drover::cli
