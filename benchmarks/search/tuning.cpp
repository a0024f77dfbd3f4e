// The search against irace on the numbers of a pipeline.

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "benchmarks/search/bench.hpp"
#include "benchmarks/search/irace.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/workers/process_pool.hpp"
#include "support/decoding.hpp"

namespace drover::benchmarks {
namespace {

/// A plausible one with the start in its middle, within the declared range.
Domain tuning_range(const detail::Site& site) {
  const double value = site.node->value;
  Domain range = site.range.value();
  range.low = std::max(range.low, range.is_logarithmic ? value / 7 : 0);
  range.high = std::min(range.high, value * (range.is_logarithmic ? 7 : 2));
  return range;
}

Tree tuned_by_irace(const Problem& problem, Tree pipeline, const Settings& settings, int rng_seed) {
  std::vector<detail::Site> sites = detail::sites_of(pipeline, *problem.grammar);
  std::erase_if(sites, [](const detail::Site& site) {
    return !site.node->is_constant() || !site.range || site.node->value <= 0;
  });
  for (detail::Site& site : sites) site.range = tuning_range(site);
  Cases cases(problem, Purpose::training, rng_seed);
  const auto cost_on = [&](int index) {
    return -std::log(problem.measure(job_for(problem, pipeline, cases.seed(index), settings.work)).fitness());
  };
  tune_with_irace(sites, cost_on, settings.evaluations, rng_seed);
  return pipeline;
}

}  // namespace

void compare_with_irace(const Settings& settings) {
  constexpr std::uint64_t first_fresh_seed = 9'000'000;
  ChosenCases cases{.narrowing = {.robots = std::vector<int>(31)}};
  std::iota(cases.narrowing.robots.begin(), cases.narrowing.robots.end(), 50);
  const Problem problem = problem_for(cases);
  const Tree start =
      parse(read_text(DROVER_SOURCE_DIR "/benchmarks/starts/untuned.pipeline").content, *problem.grammar);
  const auto score_of = [&](const Tree& pipeline) {
    Sample score;
    for (int index = 0; index < settings.cases; ++index)
      score.add(problem.measure(job_for(problem, pipeline, first_fresh_seed + index, settings.work))
                    .points()
                    .value());
    return score.mean();
  };
  fmt::print("Mean score on {} fresh seeds with K 50-80 after {} evaluations. The start: {:.1f}\n\n",
             settings.cases, settings.evaluations, score_of(start));
  fmt::print("| Rng seed | evolve | irace |\n|---|---|---|\n");
  for (int rng_seed = settings.rng_seed; rng_seed < settings.rng_seed + settings.repeats; ++rng_seed) {
    const ScratchFolder folder;
    ProcessPool pool(problem.measure, settings.jobs);
    search(problem, pool,
           {.folder = folder.path(),
            .work = settings.work,
            .rng_seed = rng_seed,
            .starts = {start},
            .cases = cases},
           [&](const Spending& spent) { return spent.evaluations < settings.evaluations; });
    fmt::print("| {} | {:.1f} | {:.1f} |\n", rng_seed,
               score_of(parse(RunView(folder.path()).champion().value().pipeline, *problem.grammar)),
               score_of(tuned_by_irace(problem, start, settings, rng_seed)));
  }
}

}  // namespace drover::benchmarks
