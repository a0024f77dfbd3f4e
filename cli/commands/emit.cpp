#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <numeric>

#include "cli/arguments/files.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/run_cases.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/evaluation/interruption.hpp"
#include "cli/evaluation/process.hpp"
#include "cli/output/terminal.hpp"
#include "cli/results/comparison_text.hpp"
#include "evolve/cases/breeding_note.hpp"
#include "strategies/emit/submission.hpp"
#include "support/output_file.hpp"
#include "support/scratch_folder.hpp"

namespace drover::cli {
namespace {

constexpr const char* flags_of_2023 = "-std=gnu++20 -O2 -Wall -Wextra -march=native -DONLINE_JUDGE -DATCODER";
constexpr const char* flags_of_2025 =
    "-std=gnu++23 -O2 -Wall -Wextra -march=native -DONLINE_JUDGE -DATCODER -ftrivial-auto-var-init=zero "
    "-fconstexpr-depth=1024 -fconstexpr-loop-limit=524288 -fconstexpr-ops-limit=2097152";
constexpr std::chrono::minutes compile_time_limit{10};
constexpr std::uint64_t default_checked_seeds = 10;

std::string chosen_compiler() {
  const char* chosen = std::getenv("CXX");
  return chosen != nullptr && *chosen != '\0' ? chosen : "g++";
}

/// Makes `program` from `source`, which it saves beside it.
ProcessResult compile(const std::string& source, const char* flags, const std::string& program) {
  write_file(program + ".cpp", source);
  const std::string script = fmt::format(R"(exec $1 {} "$2.cpp" -o "$2")", flags);
  return run_process({"/bin/sh", "-c", script, "drover", chosen_compiler(), program}, "", compile_time_limit);
}

bool has_succeeded(const ProcessResult& result) {
  return result.ending == Ending::exited && result.code == 0;
}

bool compiler_knows(const char* flags, const std::filesystem::path& folder) {
  const ProcessResult result = compile("int main() {}\n", flags, folder / "probe");
  return has_succeeded(result) && result.errors.empty();
}

/// Returns whether the compiler had nothing to say, and throws if it failed.
bool compile_submission(const std::string& source, const char* flags, const std::string& program) {
  std::cerr << "Compiling with " << printable(chosen_compiler()) << ' ' << flags << '\n';
  const ProcessResult result = compile(source, flags, program);
  std::cerr << result.errors;
  if (!has_succeeded(result))
    throw std::runtime_error("the submission was not compiled; CXX names the compiler, g++ by default");
  return result.errors.empty();
}

/// Scores go to standard output, which `--check` therefore keeps free of the source.
int check_submission(const std::string& source, const std::vector<Case>& cases, int jobs) {
  const HeldInterruption until_cleaned_up;
  const ScratchFolder folder;
  // The program that runs is that of the newest judge whose flags the compiler knows.
  const std::string program = folder.path() / "submission";
  const bool knows_2025 = compiler_knows(flags_of_2025, folder.path());
  bool is_clean = compile_submission(source, knows_2025 ? flags_of_2025 : flags_of_2023, program);
  if (knows_2025) is_clean = compile_submission(source, flags_of_2023, program + "-2023") && is_clean;
  const Comparison comparison = compare({{"submission", {program}}}, cases, jobs);
  std::cout << comparison_text(comparison);
  if (!is_clean) print_warning("the compiler had warnings");
  const auto failures =
      std::count_if(comparison.cases.begin(), comparison.cases.end(),
                    [](const CaseResult& result) { return result.attempts.front().failed(); });
  if (failures == 0) return exit_done;
  print_error(fmt::format("the submission failed on {} of {} cases", failures, cases.size()));
  return exit_failed;
}

std::vector<Case> checked_cases(const Arguments& arguments) {
  if (arguments.has("seeds")) return read_seed_cases(arguments);
  std::vector<std::uint64_t> seeds(default_checked_seeds);
  std::iota(seeds.begin(), seeds.end(), 0);
  return seed_cases(seeds);
}

int run_emit(const Arguments& arguments) {
  const bool checks = arguments.has("check");
  if (!checks && (arguments.has("seeds") || arguments.has("jobs")))
    throw UsageError("--seeds and --jobs go with --check");
  const Allowance allowance = read_allowance(arguments);
  const std::vector<Case> cases = checked_cases(arguments);
  const int jobs = read_jobs(arguments);
  const NamedPipeline pipeline = read_pipeline(arguments);
  const std::string source =
      breeding_line(pipeline.comment) +
      emit_submission(pipeline.tree, {allowance.time, allowance.work, allowance.rng_seed});

  if (!allowance.work && allowance.time >= judge_time_limit)
    print_warning("the judge allows a case only 2 s");
  const std::string file = arguments.value("output").value_or("-");
  if (file != "-") {
    write_file(file, source);
  } else if (!checks) {
    std::cout << source;
  }
  return checks ? check_submission(source, cases, jobs) : exit_done;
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
                 "Compile it with the judge's flags, by $CXX or g++, and print its scores instead of it"},
                with_help(seeds_option(), fmt::format(" (default: 0-{})", default_checked_seeds - 1)),
                jobs_option()},
    .examples = {"drover emit -o submission.cpp",
                 "drover emit --pipeline runs/first -o submission.cpp --check"},
    .run = run_emit,
});

}  // namespace
}  // namespace drover::cli
