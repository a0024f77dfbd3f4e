#include "cli/side_by_side/side_by_side.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

#include "cli/arguments/run_cases.hpp"
#include "cli/output/phrases.hpp"
#include "evolve/cases/inputs.hpp"
#include "evolve/store/timed_run_view.hpp"
#include "strategies/catalogue/catalogue.hpp"

namespace drover::cli {
namespace {

/// A champion on one test case, which for a file may have had several rng seeds.
struct TestScore {
  Sample score;
  bool failed = false;
};

/// What decides whether two runs can be compared. A case is known by its seed, or a file by its text.
struct Terms {
  ChosenCases cases;
  Era era;
  std::set<std::string> selection{};
  std::map<std::string, TestScore> test{};
};

Terms terms_of(const RunView& run) {
  Terms terms{run.cases(), run.era()};
  const auto key = [](const Case& source) {
    return source.seed ? std::to_string(*source.seed) : source.text;
  };
  for (const Case& source : run_cases(run, Purpose::selection)) terms.selection.insert(key(source));
  std::set<std::string> test;
  for (const Case& source : run_cases(run, Purpose::test)) test.insert(key(source));
  const std::optional<Candidate> champion = run.champion();
  for (const auto& [request, result, catalogue] : run.full_evaluations(champion ? champion->id : 0)) {
    const InputFile* file = terms.cases.file_of(request.seed);
    const std::string name = file != nullptr ? file->text : std::to_string(request.seed);
    if (!test.contains(name)) continue;
    terms.test[name].score.add(static_cast<double>(result.score));
    terms.test[name].failed |= result.failed();
  }
  return terms;
}

/// Empty if they are alike.
std::string unlike_terms(const Terms& a, const Terms& b) {
  std::vector<std::string> unlike;
  if (a.cases.narrowing != b.cases.narrowing || !have_same_inputs(a.cases, b.cases))
    unlike.emplace_back("cases");
  if (a.era.work != b.era.work) unlike.emplace_back("budgets");
  if (a.era.catalogue != b.era.catalogue) unlike.emplace_back("primitives");
  return unlike.empty() ? "" : fmt::format("their {} differ", fmt::join(unlike, " and "));
}

Pairing pair_up(const std::vector<ListedRun>& runs, const std::vector<Terms>& terms, std::size_t other) {
  const Report& report = runs.back().report;
  const Report& earlier = runs[other].report;
  if (!report.champion || !earlier.champion) return {other, "one has no champion"};
  Pairing pairing{other, unlike_terms(terms[other], terms.back())};
  const std::int64_t work = report.era.work;
  pairing.command =
      fmt::format("{} eval --pipeline {} --pipeline {} --seeds {}{}", own_command(), run_word(earlier.folder),
                  run_word(report.folder), run_word(earlier.folder, ":test"),
                  work == earlier.era.work ? fmt::format(" --work {}", work) : "");
  if (!pairing.obstacle.empty()) return pairing;
  for (const auto& [name, own] : terms.back().test) {
    const auto found = terms[other].test.find(name);
    if (found == terms[other].test.end()) continue;
    const TestScore& theirs = found->second;
    pairing.failures += own.failed ? 1 : 0;
    pairing.other_failures += theirs.failed ? 1 : 0;
    if (own.failed || theirs.failed) continue;
    pairing.score.add(own.score.mean());
    pairing.other_score.add(theirs.score.mean());
    pairing.difference.add(own.score.mean() - theirs.score.mean());
  }
  if (pairing.difference.count() == 0) pairing.obstacle = "they were not tested on the same cases";
  return pairing;
}

std::vector<std::pair<std::string, std::string>> settings_of(const ListedRun& run, const ChosenCases& cases) {
  using Span = std::chrono::duration<double>;
  const Report& report = run.report;
  const RunSettings& settings = report.settings;
  return {
      {"Cases", cases.description()},
      {"Work a case", std::to_string(report.era.work)},
      {"Population", std::to_string(settings.population)},
      {"Rng seed", std::to_string(settings.rng_seed)},
      {"Start", settings.from_scratch ? "from scratch" : "given pipelines"},
      {"Varies", settings.vary.empty() ? "everything" : comma_list(settings.vary)},
      {"Without", settings.without.empty() ? "-" : comma_list(settings.without)},
      {"Primitives", report.era.catalogue},
      {"Generations", std::to_string(report.history.size())},
      {"Evaluations", std::to_string(report.evaluations)},
      {"Wall-clock time", clock_time(Span(report.seconds))},
      {"Processor time", clock_time(Span(run.processor_seconds))},
      {"Champion",
       report.champion ? fmt::format("#{}, {} nodes", report.champion->id, report.champion->size) : "none"}};
}

ListedRun listed_run(const drover::detail::TimedRunView& view, const std::string& folder) {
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
    const drover::detail::TimedRunView view(folder);
    ListedRun& run = runs.emplace_back(listed_run(view, folder));
    const Terms& own = terms.emplace_back(terms_of(view));
    while (!unlike_terms(terms[run.scale], own).empty() || terms[run.scale].selection != own.selection)
      ++run.scale;
    const std::optional<ReadCandidate>& first = runs.front().report.champion;
    const std::optional<ReadCandidate>& champion = run.report.champion;
    if (first && first->tree && champion && champion->tree)
      run.changes = changes_between(*first->tree, *champion->tree, pipeline_grammar());
    for (std::size_t other = 0; other + 1 < runs.size(); ++other) {
      const Pairing pairing = pair_up(runs, terms, other);
      if (!run.pairing || (!run.pairing->obstacle.empty() && pairing.obstacle.empty())) run.pairing = pairing;
    }
  }
  return runs;
}

}  // namespace drover::cli
