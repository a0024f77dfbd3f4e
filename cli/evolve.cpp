#include <fmt/format.h>

#include "cli/evolve_console.hpp"
#include "cli/options.hpp"
#include "cli/pipeline_argument.hpp"
#include "cli/subcommand.hpp"
#include "evolve/contest.hpp"
#include "evolve/search/sizes.hpp"
#include "evolve/workers/cluster.hpp"
#include "evolve/workers/process_pool.hpp"

namespace drover::cli {
namespace {

constexpr int largest_population = 100'000;

RunOptions read_run_options(const Arguments& arguments) {
  arguments.refuse_both("from", "from-scratch");
  RunOptions options{.folder = arguments.required("dir")};
  if (options.folder.empty()) throw UsageError("--dir must name a folder");
  if (const auto time = read_duration(arguments, "for")) options.deadline = RunOptions::Clock::now() + *time;
  options.generations = read_integer(arguments, "generations", 0);
  options.population = read_integer(arguments, "population", 2, largest_population);
  options.work = read_allowance(arguments).work;
  options.rng_seed = read_seed(arguments, "rng-seed");
  options.from_scratch = arguments.has("from-scratch");
  // With --generations the result is promised not to depend on --jobs.
  options.population_follows_workers = !options.generations || is_cluster_rank();
  return options;
}

int run_evolve(const Arguments& arguments) {
  RunOptions options = read_run_options(arguments);
  const Problem problem = contest_problem();
  const auto coordinate = [&](Evaluator& evaluator) {
    for (const std::string& start : arguments.values("from"))
      options.starts.push_back(load_pipeline(start).tree);
    EvolveConsole console(options);
    evolve(problem, evaluator, options, console);
    console.print_outcome();
  };
  if (is_cluster_rank()) {
    run_on_cluster(problem.measure, coordinate);
  } else {
    ProcessPool pool(problem.measure, read_jobs(arguments));
    coordinate(pool);
  }
  return exit_done;
}

const Registration evolve_registration({
    .name = "evolve",
    .summary = "Breed pipelines, and keep the best as a submission",
    .usage = "--dir RUN [--for T] [--generations N] [--work N] [--from P]... [--from-scratch]",
    .options = {{"dir", "RUN", "The run's folder; the same command resumes it"},
                {"for", "T", "This call's time, such as 2m or 8h (default: until Ctrl-C)"},
                {"generations", "N", "Stop when the run has this many in all"},
                {"population", "N",
                 fmt::format("Offspring in a generation (default: {}, or more for many workers)",
                             default_population)},
                {"work", "N",
                 "The full budget of a case, about a microsecond a unit (default: to fit --for)"},
                jobs_option(),
                rng_seed_option(),
                {"from", "P", "Start from this pipeline (default: champion and baseline)", true},
                {"from-scratch", "", "Start from random pipelines only"}},
    .examples = {"drover evolve --dir runs/first --for 2m",
                 "drover evolve --dir runs/night --for 8h --from runs/first",
                 "mpirun -n 64 drover evolve --dir runs/cluster --for 1h"},
    .run = run_evolve,
});

}  // namespace
}  // namespace drover::cli
