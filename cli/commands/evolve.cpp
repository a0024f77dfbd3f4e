#include <fmt/format.h>

#include "cli/arguments/case_options.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/program_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/evolving/evolve_console.hpp"
#include "cli/evolving/evolve_options.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/cases/own_program.hpp"
#include "evolve/search/sizes.hpp"
#include "evolve/workers/cluster.hpp"
#include "evolve/workers/process_pool.hpp"

namespace drover::cli {
namespace {

int run_evolve(const Arguments& arguments) {
  RunOptions options = read_run_options(arguments);
  const Problem problem = contest_problem();
  const Measure measure = [&](const Job& job) {
    return job.runs_program() ? measure_program(job) : problem.measure(job);
  };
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
    ProcessPool pool(measure, read_jobs(arguments));
    coordinate(pool);
  };
  is_cluster_rank() ? run_on_cluster(measure, with_ranks, alone) : alone();
  return exit_done;
}

const Registration evolve_registration({
    .name = "evolve",
    .summary = "Breed pipelines, or the marked values of your own program, and keep the best as a submission",
    .usage = "--dir RUN [--for T] [--generations N] [--inputs DIR | --K VALUES --W VALUES] [--from P]... "
             "[--source FILE] [OPTIONS]",
    .options = with_program_options(
        {{"dir", "RUN", "The run's folder. The same command resumes the run"},
         {"for", "T", "How long this call runs, such as 2m or 8h (default: until Ctrl-C)"},
         {"generations", "N", "Stop when the run has this many generations in all"},
         {"population", "N",
          fmt::format("The size of the search: a generation is {} evaluations for each, and {} keep "
                      "one worker busy (default: {}, or more for many workers)",
                      evaluations_per_member, population_per_worker, default_population)},
         {"work", "N",
          "The budget of one case, in units of about a microsecond; 1900000 is the contest's "
          "(default: as much as --for allows)"},
         jobs_option(),
         rng_seed_option(),
         {"from", "P",
          "Start from this pipeline, or from what this run found (default: champion and baseline)", true},
         {"from-scratch", "", "Start from random pipelines only"},
         {"fine", "", "The start is well tuned already, so move its numbers in small steps"},
         {"inputs", "DIR", "Breed for the instances in the folder's .txt files, which the run stores"},
         robots_option(),
         segments_option(),
         {"vary", "WHAT,...",
          "Change only these: constants, formulas, a kind such as walls, a primitive such as "
          "reinforce, a parameter such as reroute.growth, or with --source a mark's name",
          true},
         {"without", "NAME,...", "Never use these primitives", true},
         {"source", "FILE",
          "Breed the values that this C++ file marks, as in 'int reach = 6;  // drover: 3 to 200'"},
         {"time-limit", "T", "With --source, a case that takes longer fails (default: 2 s)"}}),
    .examples =
        {"drover evolve --dir runs/first --for 2m",
         "drover evolve --dir runs/night --for 8h --from runs/first",
         "drover evolve --dir runs/mine --inputs boards --work 50000 --for 2m",
         "drover evolve --dir runs/walls --K 57-100 --vary walls --for 10m",
         "drover evolve --dir runs/own --source main.cpp --inputs in --scorer './vis {input} {output}'",
         "mpirun -n 64 drover evolve --dir runs/cluster --for 1h"},
    .run = run_evolve,
});

}  // namespace
}  // namespace drover::cli
