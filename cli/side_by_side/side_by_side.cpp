#include "cli/side_by_side/side_by_side.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <map>
#include <set>
#include <tuple>

#include "cli/arguments/program_options.hpp"
#include "cli/arguments/run_cases.hpp"
#include "cli/output/phrases.hpp"
#include "evolve/cases/inputs.hpp"
#include "evolve/marks/marked_source.hpp"
#include "evolve/store/run_store.hpp"
#include "strategies/catalogue/catalogue.hpp"

namespace drover::cli {
namespace {

/// What decides whether two runs can be compared. A case is known by its seed, or a file by its text.
struct Terms {
  ChosenCases cases;
  Era era;
  bool is_program = false;
  std::set<std::string> selection{};
  std::set<std::string> test{};
  std::set<std::string> bred_on{};  ///< Files. No run is bred on the generated test cases of another.
  std::map<std::string, BoardScore> scores{};
};

Terms terms_of(const RunView& run) {
  Terms terms{run.cases(), run.era(), run.program().has_value()};
  const auto key = [](const Case& source) {
    return source.seed ? std::to_string(*source.seed) : source.text.value();
  };
  for (const Case& source : run_cases(run, Purpose::selection)) terms.selection.insert(key(source));
  for (const Case& source : run_cases(run, Purpose::test)) terms.test.insert(key(source));
  for (const InputFile& file : terms.cases.files) {
    if (file.purpose != Purpose::test) terms.bred_on.insert(file.text);
  }
  const std::optional<Candidate> champion = run.tested();
  for (const auto& [request, result, catalogue] : run.full_evaluations(champion ? champion->id : 0)) {
    const InputFile* file = terms.cases.file_of(request.seed);
    const std::string name = file != nullptr ? file->text : std::to_string(request.seed);
    if (terms.test.contains(name)) terms.scores[name].add(result);
  }
  return terms;
}

/// Empty if they are alike.
std::string unlike_terms(const Terms& a, const Terms& b) {
  std::vector<std::string> unlike;
  if (a.cases.narrowing != b.cases.narrowing || !have_same_inputs(a.cases, b.cases))
    unlike.emplace_back("cases");
  if (a.era.work != b.era.work) unlike.emplace_back("budgets");
  if (a.era.catalogue != b.era.catalogue)
    unlike.emplace_back(a.is_program || b.is_program ? "programs" : "primitives");
  return unlike.empty() ? "" : fmt::format("their {} differ", fmt::join(unlike, " and "));
}

/// A case favours the run that was bred on it, unless both were.
bool is_fair_case(const std::string& name, const Terms& a, const Terms& b) {
  return a.bred_on.contains(name) == b.bred_on.contains(name);
}

/// A value for `--seeds` that is the same whichever run comes first: the test cases of one of them, if they
/// are fair to the other, and otherwise generated cases that no run is bred on.
std::string fair_seeds(const Report& a, const Terms& of_a, const Report& b, const Terms& of_b) {
  const auto rank = [&](const Report& report, const Terms& terms) {
    const bool is_fair = std::all_of(terms.test.begin(), terms.test.end(),
                                     [&](const std::string& name) { return is_fair_case(name, of_a, of_b); });
    return std::tuple(!is_fair, !report.is_held_out, -std::ssize(terms.test), report.folder);
  };
  const auto [is_unfair, is_bred_on, size, folder] = std::min(rank(a, of_a), rank(b, of_b));
  constexpr std::uint64_t first = seeds_per_purpose * static_cast<int>(Purpose::test);
  return is_unfair ? fmt::format("{}-{}", first, first + 99) : run_word(folder, ":test");
}

Pairing pair_up(const std::vector<ListedRun>& runs, const std::vector<Terms>& terms, std::size_t other) {
  const Report& report = runs.back().report;
  const Report& earlier = runs[other].report;
  if (!report.champion || !earlier.champion) return {other, "one has no champion"};
  const Terms& own = terms.back();
  const Terms& theirs = terms[other];
  Pairing pairing{other, unlike_terms(theirs, own)};
  const std::int64_t work = report.era.work;
  pairing.command = fmt::format("{} eval --pipeline {} --pipeline {} --seeds {}{}", own_command(),
                                run_word(earlier.folder, fmt::format(":{}", earlier.champion->id)),
                                run_word(report.folder, fmt::format(":{}", report.champion->id)),
                                fair_seeds(earlier, theirs, report, own),
                                work == earlier.era.work ? fmt::format(" --work {}", work) : "");
  if (report.program && earlier.program) {
    const std::string file = "/" + std::string(submission_file_name);
    pairing.command = fmt::format("{} eval --source {} --source {} --seeds {}{}", own_command(),
                                  run_word(earlier.folder, file), run_word(report.folder, file),
                                  fair_seeds(earlier, theirs, report, own), options_of(*report.program));
    pairing.scores = PairedScores(report.program->judge.maximize);
  } else if (report.program || earlier.program) {
    pairing.command.clear();
  }
  if (!pairing.obstacle.empty()) return pairing;
  for (const auto& [name, score] : own.scores) {
    if (!theirs.scores.contains(name) || !is_fair_case(name, own, theirs)) continue;
    pairing.scores.add(score.points(), theirs.scores.at(name).points());
    pairing.is_held_out &= !own.bred_on.contains(name);
  }
  if (pairing.scores.cases() == 0) pairing.obstacle = "they were not tested on the same cases";
  return pairing;
}

std::vector<std::pair<std::string, std::string>> settings_of(const ListedRun& run, const ChosenCases& cases) {
  using Span = std::chrono::duration<double>;
  const Report& report = run.report;
  const RunSettings& settings = report.settings;
  return {
      {"Cases", cases.description()},
      {"Work a case", report.program ? "-" : std::to_string(report.era.work)},
      {"Population", std::to_string(settings.population)},
      {"Rng seed", std::to_string(settings.rng_seed)},
      {"Start", report.program          ? report.program->file
                : settings.from_scratch ? "from scratch"
                                        : "given pipelines"},
      {"Varies", settings.vary.empty() ? "everything" : boost::join(settings.vary, ",")},
      {"Without", settings.without.empty() ? "-" : boost::join(settings.without, ",")},
      {"Primitives", report.era.catalogue},
      {"Generations", std::to_string(report.history.size())},
      {"Evaluations", std::to_string(report.evaluations)},
      {"Wall-clock time", clock_time(Span(report.seconds))},
      {"Processor time", clock_time(Span(run.processor_seconds))},
      {"Champion",
       report.champion ? fmt::format("#{}, {} nodes", report.champion->id, report.champion->size) : "none"}};
}

ListedRun listed_run(const RunView& view, const std::string& folder) {
  ListedRun run{read_report(view, folder)};
  run.processor_seconds = view.processor_seconds();
  run.settings = settings_of(run, view.cases());
  const std::vector<double> spent = view.processor_seconds_by_generation();
  for (std::size_t i = 0; i < spent.size(); ++i) {
    const Generation& generation = run.report.history[i];
    if (generation.era == run.report.era.number && generation.champion != 0)
      run.progress.push_back({spent[i], generation.selection_fitness});
  }
  return run;
}

}  // namespace

std::vector<ListedRun> read_side_by_side(const std::vector<std::string>& folders) {
  std::vector<ListedRun> runs;
  std::vector<Terms> terms;
  for (const std::string& folder : folders) {
    const RunView view(folder);
    ListedRun& run = runs.emplace_back(listed_run(view, folder));
    const Terms& own = terms.emplace_back(terms_of(view));
    while (!unlike_terms(terms[run.scale], own).empty() || terms[run.scale].selection != own.selection)
      ++run.scale;
    const std::optional<ReadCandidate>& first = runs.front().report.champion;
    const std::optional<ReadCandidate>& champion = run.report.champion;
    if (first && first->tree && champion && champion->tree)
      run.changes = changes_between(*first->tree, *champion->tree, pipeline_grammar());
    if (first && champion && run.report.program && runs.front().report.program)
      run.changes = changed_values(first->pipeline, champion->pipeline);
    for (std::size_t other = 0; other + 1 < runs.size(); ++other) {
      const Pairing pairing = pair_up(runs, terms, other);
      if (!run.pairing || (!run.pairing->obstacle.empty() && pairing.obstacle.empty())) run.pairing = pairing;
    }
  }
  return runs;
}

}  // namespace drover::cli
