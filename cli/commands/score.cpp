#include <fmt/format.h>

#include "cli/arguments/files.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/output/terminal.hpp"
#include "core/formats.hpp"
#include "core/simulator.hpp"

namespace drover::cli {
namespace {

int run_score(const Arguments& arguments) {
  const Instance instance = parse_instance(read_argument(arguments.operands[0]));
  const ParsedPlan parsed = parse_plan(read_plan_argument(arguments.operands[1]), instance);
  if (parsed.fault) {
    print_error(parsed.fault->what());
    fmt::print("Score = 0\n");
    return exit_failed;
  }
  fmt::print("Score = {}\n", judge(instance, parsed.plan).score);
  return exit_done;
}

const Registration score_registration({
    .name = "score",
    .summary = "Print a plan's contest score: lower is better, but an illegal plan gets 0",
    .usage = "INPUT PLAN",
    .operands = {"INPUT", "PLAN"},
    .examples = {"drover score in.txt out.txt", "./a.out < in.txt | drover score in.txt -"},
    .run = run_score,
});

}  // namespace
}  // namespace drover::cli
