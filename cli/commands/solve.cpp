#include <unistd.h>

#include <iostream>

#include "cli/arguments/files.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/subcommand.hpp"
#include "core/formats.hpp"
#include "strategies/catalogue/interpreter.hpp"

namespace drover::cli {
namespace {

int run_solve(const Arguments& arguments) {
  const Allowance allowance = read_allowance(arguments);
  const Budget budget = allowance.budget();  // Reading counts, as it does on the judge.
  const NamedPipeline pipeline = read_pipeline(arguments);
  if (isatty(STDIN_FILENO) != 0)
    throw UsageError("the instance goes on standard input: drover solve < in.txt");
  const Instance instance = parse_instance(read_argument("-"));
  std::cout << format_plan(run_pipeline(pipeline.tree, instance, budget, allowance.rng_seed).plan);
  return exit_done;
}

const Registration solve_registration({
    .name = "solve",
    .summary = "Read an instance on standard input and write a plan, as a submission does",
    .usage = "[--pipeline P] [--time T | --work N] [--rng-seed N]",
    .options = {pipeline_option(), time_option(), work_option(), rng_seed_option()},
    .examples = {"drover solve < in.txt > out.txt",
                 "drover gen --seed 7 | drover solve --pipeline baseline --work 50000"},
    .run = run_solve,
});

}  // namespace
}  // namespace drover::cli
