#include <fmt/format.h>

#include <iostream>
#include <numeric>

#include "cli/arguments/options.hpp"
#include "cli/arguments/outputs.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/run_cases.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/checking/submission_check.hpp"
#include "cli/evaluation/contender.hpp"
#include "cli/output/terminal.hpp"
#include "evolve/cases/breeding_note.hpp"
#include "strategies/emit/submission.hpp"
#include "support/output_file.hpp"

namespace drover::cli {
namespace {

constexpr std::uint64_t default_checked_seeds = 10;

std::vector<Case> checked_cases(const Arguments& arguments) {
  if (arguments.has("seeds")) return read_seed_cases(arguments);
  std::vector<std::uint64_t> seeds(default_checked_seeds);
  std::iota(seeds.begin(), seeds.end(), 0);
  return seed_cases(seeds);
}

void check_fit(const Allowance& allowance) {
  const std::chrono::microseconds work(allowance.work.value_or(0));
  if (work >= judge_time_limit) {
    throw UsageError(fmt::format(
        "--work {} takes about {:g} s a case, so the file would be late: the judge allows only 2 s. "
        "Leave --work out, and the file watches the clock",
        work.count(), std::chrono::duration<double>(work).count()));
  }
  if (3 * work >= judge_time_limit)
    print_warning("with --work the file ignores the clock, so a slow judge may find it late");
  if (!allowance.work && allowance.time >= judge_time_limit)
    print_warning("the judge allows a case only 2 s");
}

int run_emit(const Arguments& arguments) {
  const bool checks = arguments.has("check");
  if (!checks && (arguments.has("seeds") || arguments.has("jobs")))
    throw UsageError("--seeds and --jobs go with --check");
  const Allowance allowance = read_allowance(arguments);
  check_fit(allowance);
  const std::string file =
      arguments.value("output") == "-" ? "-" : read_output(arguments, "output").value_or("-");
  const std::vector<Case> cases = checked_cases(arguments);
  const int jobs = read_jobs(arguments);
  const NamedPipeline pipeline = read_pipeline(arguments);
  const std::string source =
      breeding_line(pipeline.comment) +
      emit_submission(pipeline.tree, {allowance.time, allowance.work, allowance.rng_seed});

  if (checks) check_submission(source, cases, jobs);
  if (file != "-") {
    write_file(file, source);
  } else if (!checks) {
    std::cout << source;
  }
  return exit_done;
}

Option with_help(Option option, const std::string& addition) {
  option.help += addition;
  return option;
}

const Registration emit_registration({
    .name = "emit",
    .summary = "Write a pipeline as a one-file submission",
    .usage = "[--pipeline P] [--time T | --work N] [-o FILE] [--check [--seeds S] [--jobs N]]",
    .options = {pipeline_option(),
                time_option(),
                work_option(),
                rng_seed_option(),
                {"output", "FILE", "Write to this file instead of standard output", false, 'o'},
                {"check", "",
                 "First compile it as the judge does, with $CXX or g++, and print its scores. The file is "
                 "written only if no case fails"},
                with_help(seeds_option(), fmt::format(" (default: 0-{})", default_checked_seeds - 1)),
                jobs_option()},
    .examples = {"drover emit -o submission.cpp",
                 "drover emit --pipeline runs/first -o submission.cpp --check"},
    .run = run_emit,
});

}  // namespace
}  // namespace drover::cli
