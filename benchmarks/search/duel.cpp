#include "benchmarks/search/duel.hpp"

#include <fmt/format.h>

#include "evolve/cases/contest.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/workers/process_pool.hpp"
#include "strategies/language/parse.hpp"
#include "support/statistics.hpp"

namespace drover::benchmarks {
namespace {

struct Standing {
  Sample score;
  Sample fitness;
  std::vector<double> fitnesses;
};

Standing stand_test(const Problem& problem, const Tree& pipeline, const Settings& settings) {
  Cases cases(problem, Purpose::test, 1);
  Standing standing;
  for (int index = 0; index < settings.cases; ++index) {
    const Result result = measure(problem, pipeline, cases.seed(index), settings.work);
    if (!result.failed()) standing.score.add(static_cast<double>(result.score));
    standing.fitness.add(standing.fitnesses.emplace_back(result.fitness()));
  }
  return standing;
}

std::string text_of(const Standing& standing) {
  return fmt::format("{:.4f} ({:.1f})", standing.fitness.mean(), standing.score.mean());
}

}  // namespace

void duel(const Settings& settings, const std::optional<Tree>& start, const char* name,
          const Opponent& opponent) {
  const Problem problem = contest_problem();
  fmt::print("Fitness (and mean score) on {} test seeds at --work {}\n\n", settings.cases, settings.work);
  if (start) fmt::print("Start: {}\n\n", text_of(stand_test(problem, *start, settings)));
  fmt::print(
      "| Repeat | Evaluations | Evolution | {} | Evolution's lead, 95% interval |\n|---|---|---|---|---|\n",
      name);
  int wins = 0;
  for (int repeat = 1; repeat <= settings.repeats; ++repeat) {
    const ScratchFolder folder;
    RunOptions options{folder.path(), {}, settings.generations, settings.population, settings.work, repeat};
    options.from_scratch = !start;
    if (start) options.starts = {*start};
    ProcessPool pool(problem.measure, settings.jobs);
    const std::int64_t evaluations = search(problem, pool, options).work / settings.work;
    const Tree champion = parse(RunView(folder.path()).champion().value().pipeline, *problem.grammar);

    const Standing ours = stand_test(problem, champion, settings);
    const Standing theirs = stand_test(problem, opponent(problem, evaluations, repeat), settings);
    Sample lead;
    for (int index = 0; index < settings.cases; ++index)
      lead.add(ours.fitnesses[index] - theirs.fitnesses[index]);
    if (lead.mean() > 0) ++wins;
    fmt::print("| {} | {} | {} | {} | {:+.4f} to {:+.4f} |\n", repeat, evaluations, text_of(ours),
               text_of(theirs), lead.interval().low, lead.interval().high);
  }
  fmt::print("\nEvolution wins {} of {}.\n", wins, settings.repeats);
}

}  // namespace drover::benchmarks
