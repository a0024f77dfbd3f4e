#include <fmt/format.h>

#include "cli/arguments/case_options.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/evolving/evolve_console.hpp"
#include "cli/evolving/evolve_options.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/search/sizes.hpp"
#include "evolve/workers/cluster.hpp"
#include "evolve/workers/process_pool.hpp"

namespace drover::cli {
namespace {

int run_evolve(const Arguments& arguments) {
  RunOptions options = read_run_options(arguments);
  const Problem problem = contest_problem();
  const auto coordinate = [&](Evaluator& evaluator) {
    load_run_files(arguments, options);
    EvolveConsole console(options);
    console.print_outcome(evolve(problem, evaluator, options, console));
  };
  const auto with_ranks = [&](Evaluator& ranks) {
    options.population_follows_workers = true;
    coordinate(ranks);
  };
  const auto alone = [&] {
    if (const std::optional<std::string> hint = unjoined_tasks_hint()) print_warning(*hint);
    ProcessPool pool(problem.measure, read_jobs(arguments));
    coordinate(pool);
  };
  is_cluster_rank() ? run_on_cluster(problem.measure, with_ranks, alone) : alone();
  return exit_done;
}

const Registration evolve_registration({
    .name = "evolve",
    .summary = "Breed pipelines, and keep the best as a submission",
    .usage = "--dir RUN [--for T] [--generations N] [--inputs DIR | --K VALUES --W VALUES] [--from P]... "
             "[OPTIONS]",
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
                {"from-scratch", "", "Start from random pipelines only"},
                {"fine", "", "The start is well tuned for these cases: move its constants gently"},
                {"inputs", "DIR", "Breed for the instances in the folder's .txt files, which the run stores"},
                robots_option(),
                segments_option(),
                {"vary", "KIND,...",
                 "Change only these parts of the starting pipelines, such as walls or constants", true},
                {"without", "NAME,...", "Keep these primitives out of every candidate", true}},
    .examples = {"drover evolve --dir runs/first --for 2m",
                 "drover evolve --dir runs/night --for 8h --from runs/first",
                 "drover evolve --dir runs/mine --inputs boards --work 50000 --for 2m",
                 "drover evolve --dir runs/walls --K 57-100 --vary walls --for 10m",
                 "mpirun -n 64 drover evolve --dir runs/cluster --for 1h"},
    .run = run_evolve,
});

}  // namespace
}  // namespace drover::cli
