#include <fmt/format.h>

#include <iostream>

#include "cli/ablation/ablation.hpp"
#include "cli/arguments/case_options.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/results/comparison_json.hpp"
#include "cli/results/comparison_text.hpp"
#include "strategies/language/catalogue.hpp"

namespace drover::cli {
namespace {

std::vector<Case> read_cases(const Arguments& arguments) {
  for (const char* option : {"seeds", "K", "W"}) arguments.refuse_both(option, "inputs");
  if (const std::optional<std::string> folder = arguments.value("inputs")) return folder_cases(*folder);
  if (!arguments.has("seeds")) throw UsageError("give --seeds or --inputs");
  return seed_cases(read_seeds(arguments), read_narrowing(arguments));
}

std::vector<Contender> ablated_contenders(const Arguments& arguments, const Allowance& allowance) {
  if (arguments.has("command") || arguments.values("pipeline").size() > 1) {
    throw UsageError("--ablate takes one pipeline and no command");
  }
  const NamedPipeline whole = read_pipeline(arguments);
  std::vector contenders{pipeline_contender(whole.name, whole.tree, allowance)};
  for (const Ablation& ablation : ablations(whole.tree, pipeline_grammar())) {
    contenders.push_back(pipeline_contender(ablation.change, ablation.pipeline, allowance));
  }
  return contenders;
}

std::vector<Contender> named_contenders(const Arguments& arguments, const Allowance& allowance) {
  std::vector<Contender> contenders;
  const auto add_pipeline = [&](const std::string& name) {
    contenders.push_back(pipeline_contender(name, load_pipeline(name).tree, allowance));
  };
  for (const auto& [option, value] : arguments.options) {
    if (option == "pipeline") add_pipeline(value);
    if (option == "command") contenders.push_back(command_contender(value));
  }
  if (contenders.empty()) add_pipeline(default_pipeline);
  return contenders;
}

int run_eval(const Arguments& arguments) {
  const Allowance allowance = read_allowance(arguments);
  const std::optional<std::chrono::nanoseconds> time_limit = read_duration(arguments, "time-limit");
  const int jobs = read_jobs(arguments);
  const std::vector<Case> cases = read_cases(arguments);
  std::vector<Contender> contenders = arguments.has("ablate") ? ablated_contenders(arguments, allowance)
                                                              : named_contenders(arguments, allowance);
  for (Contender& contender : contenders) contender.time_limit = time_limit.value_or(contender.time_limit);

  const Comparison comparison = compare(contenders, cases, jobs);
  std::cout << (arguments.has("json") ? comparison_json(comparison, allowance) : comparison_text(comparison));
  return exit_done;
}

Option repeated(Option option) {
  option.repeats = true;
  option.help += "; may be repeated";
  return option;
}

const Registration eval_registration({
    .name = "eval",
    .summary = "Score pipelines and other programs side by side",
    .usage = "[--pipeline P]... [--command CMD]... (--seeds S | --inputs DIR) [OPTIONS]",
    .options = {repeated(pipeline_option()),
                repeated({"command", "CMD", "A shell command that reads an instance and writes a plan"}),
                seeds_option(),
                {"inputs", "DIR", "Take the instances from the folder's .txt files"},
                robots_option(),
                segments_option(),
                time_option(),
                work_option(),
                rng_seed_option(),
                {"time-limit", "T",
                 "Fail a case that takes longer (default: 2 s, or what --time or --work needs)"},
                jobs_option(),
                {"ablate", "", "Compare the pipeline with copies that each lack one part"},
                {"json", "", "Write JSON, with every case"}},
    .examples = {"drover eval --pipeline baseline --pipeline runs/first --seeds 0-99",
                 "drover eval --pipeline champion --command ./a.out --inputs tools/in",
                 "drover eval --ablate --work 200000 --seeds 100-199"},
    .run = run_eval,
});

}  // namespace
}  // namespace drover::cli
