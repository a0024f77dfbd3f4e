#include <fmt/format.h>
#include <sys/resource.h>

#include "benchmarks/search/bench.hpp"
#include "benchmarks/search/simulated_cluster.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/search/sizes.hpp"
#include "evolve/workers/process_pool.hpp"

namespace drover::benchmarks {
namespace {

void measure_real_workers(const Problem& problem, const Settings& settings) {
  fmt::print("The same {} generations at --work {}\n\n", settings.generations, settings.work);
  fmt::print("| Jobs | Evaluations | Seconds | Busy | Against 1 job |\n|---|---|---|---|---|\n");
  double seconds_alone = 0;
  for (const int jobs : {1, settings.jobs}) {
    const ScratchFolder folder;
    ProcessPool pool(problem.measure, jobs);
    const auto start = RunOptions::Clock::now();
    const Spending spent =
        search(problem, pool, {folder.path(), {}, settings.generations, {}, settings.work});
    const double seconds = seconds_since(start);
    if (jobs == 1) seconds_alone = seconds;
    fmt::print("| {} | {} | {:.1f} | {:.1f}% | {:.2f} |\n", jobs, spent.evaluations, seconds,
               100 * spent.busy_seconds / (jobs * seconds), seconds_alone / seconds);
  }
}

void measure_simulated_workers(const Problem& problem, int generations) {
  fmt::print("\nSimulated workers, the real coordinator and store, {} generations at --work {}\n\n",
             generations, problem.most_work);
  fmt::print(
      "| Workers | Population | Evaluations | Coordinator, µs an evaluation | Busy "
      "|\n|---|---|---|---|---|\n");
  for (const int workers : {64, 1024}) {
    const ScratchFolder folder;
    const int population = population_per_worker * workers;
    const auto start = RunOptions::Clock::now();
    SimulatedCluster cluster(workers);
    const Spending spent =
        search(problem, cluster, {folder.path(), {}, generations, population, problem.most_work});
    fmt::print("| {} | {} | {} | {:.0f} | {:.1f}% |\n", workers, population, spent.evaluations,
               1e6 * seconds_since(start) / static_cast<double>(spent.evaluations),
               100 * spent.busy_seconds / (workers * cluster.seconds()));
  }
}

double peak_memory_mib() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

}  // namespace

void measure_workers(const Settings& settings) {
  const Problem problem = contest_problem();
  measure_real_workers(problem, settings);
  measure_simulated_workers(problem, settings.generations);
}

void measure_store(const Settings& settings) {
  const Problem problem = contest_problem();
  const ScratchFolder folder;
  const auto search_on = [&](std::int64_t evaluations) {
    SimulatedCluster cluster(2);
    search(problem, cluster, {folder.path()},
           [&](const Spending& spent) { return spent.evaluations < evaluations; });
  };
  search_on(settings.evaluations);
  const auto start = RunOptions::Clock::now();
  search_on(1);
  const double seconds = seconds_since(start);
  const std::int64_t evaluations = RunView(folder.path()).evaluation_count();
  fmt::print("| Evaluations | Bytes for each | Peak memory, MiB | Seconds to resume |\n|---|---|---|---|\n");
  fmt::print("| {} | {} | {:.1f} | {:.2f} |\n", evaluations,
             std::filesystem::file_size(folder.path() / "run.sqlite") / evaluations, peak_memory_mib(),
             seconds);
}

}  // namespace drover::benchmarks
