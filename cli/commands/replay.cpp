#include "cli/replay/replay.hpp"

#include <fmt/format.h>

#include <iostream>

#include "cli/arguments/case_options.hpp"
#include "cli/arguments/files.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/outputs.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/output/json.hpp"
#include "cli/output/terminal.hpp"
#include "cli/replay/replay_case.hpp"
#include "core/bound.hpp"
#include "evolve/cases/families.hpp"
#include "evolve/cases/taken_branches.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "strategies/emit/fingerprint.hpp"
#include "strategies/language/print.hpp"
#include "support/output_file.hpp"

namespace drover::cli {
namespace {

void take_plan(Replay& replay, const Text& text) {
  const ParsedPlan parsed = parse_plan(text, replay.instance);
  replay.author = text.name;
  replay.plan = parsed.plan;
  replay.fault = parsed.fault ? parsed.fault->what() : "";
  replay.verdict = judge(replay.instance, replay.plan);
}

void compare_with_store(const Evaluation& stored, const Verdict& verdict) {
  if (stored.result.failed()) {
    print_warning("in the run, this case failed: " + printable(stored.result.failure));
  } else if (stored.result.score == verdict.score) {
    std::cerr << "This is the score that the run stored.\n";
  } else {
    print_warning(fmt::format("the run stored the score {}; {}", stored.result.score,
                              stored.catalogue == catalogue_fingerprint()
                                  ? "a primitive must depend on more than its budget and its random seed"
                                  : "the primitives have changed since"));
  }
}

void take_pipeline(Replay& replay, const NamedPipeline& pipeline, Allowance allowance,
                   const Evaluation* stored) {
  constexpr int pipeline_width = 76;
  if (stored != nullptr) {
    allowance.work = stored->request.work;
    allowance.rng_seed = pipeline.cases.rng_seed_of(stored->request.seed);
  }

  const Outcome outcome =
      run_pipeline(pipeline.tree, replay.instance, allowance.budget(), allowance.rng_seed);
  replay.verdict = judge(replay.instance, outcome.plan);
  if (!replay.verdict.legal)
    throw std::runtime_error("the pipeline's plan is illegal: " + replay.verdict.reason);
  replay.author = pipeline.name;
  replay.plan = outcome.plan;
  replay.pipeline = pipeline.comment + pretty(pipeline.tree, pipeline_grammar(), pipeline_width);
  replay.budget = describe(allowance);
  replay.stages = outcome.stages;
  replay.stages.back().score = replay.verdict.score;  // A solver may return a plan that it never offered.
  replay.milestones = outcome.milestones;
  replay.milestones.push_back({outcome.work, replay.verdict.score});
  replay.branches = drover::detail::branches_taken(
      pipeline.tree, drover::detail::features_of(replay.instance, allowance.budget()), pipeline_grammar());
  if (stored != nullptr) compare_with_store(*stored, replay.verdict);
}

int run_replay(const Arguments& arguments) {
  for (const char* option : {"pipeline", "case", "time", "work", "rng-seed"})
    arguments.refuse_both("plan", option);
  const std::optional<std::string> page = read_output(arguments, "html");
  const NamedPipeline pipeline = read_pipeline(arguments);
  const ReplayCase chosen = read_replay_case(arguments, pipeline);
  Replay replay{chosen.name, chosen.instance};
  replay.bound = lower_bound(replay.instance);
  if (const std::optional<std::string> file = arguments.value("plan")) {
    take_plan(replay, read_plan_argument(*file));
  } else {
    take_pipeline(replay, pipeline, read_allowance(arguments), chosen.stored);
  }
  std::cout << (arguments.has("json") ? json_text(replay_json(replay), 2) + '\n' : replay_text(replay));
  if (page) write_file(*page, replay_page(replay));
  if (replay.fault.empty()) return exit_done;
  print_error(replay.fault);
  return exit_failed;
}

const Registration replay_registration({
    .name = "replay",
    .summary = "Run a pipeline on one case, or read a plan, and show what happened",
    .usage = "[--pipeline P | --plan FILE] (--seed N | --input FILE | --case NAME) [--html FILE] [OPTIONS]",
    .options = {pipeline_option(),
                {"plan", "FILE", "Show this plan, from any program; an illegal one is shown up to its fault"},
                {"seed", "N",
                 "Use the contest's instance for this seed. If the pipeline's run measured it on this seed, "
                 "it gets the same --work"},
                {"input", "FILE", "Use the instance in this file"},
                {"case", "NAME", "Use this file of evolve --inputs, as the pipeline's run stored it"},
                robots_option(),
                segments_option(),
                {"html", "FILE", "Also write a page that plays the plan"},
                {"json", "", "Write JSON instead of the board and the tables"},
                time_option(),
                work_option(),
                rng_seed_option()},
    .examples = {"drover replay --pipeline runs/first --seed 0 --html replay.html",
                 "drover replay --input in.txt --plan out.txt"},
    .run = run_replay,
});

}  // namespace
}  // namespace drover::cli
