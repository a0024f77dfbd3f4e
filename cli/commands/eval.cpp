#include <fmt/format.h>

#include <iostream>

#include "cli/ablation/ablation.hpp"
#include "cli/ablation/path_ends.hpp"
#include "cli/ablation/path_output.hpp"
#include "cli/arguments/case_options.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/program_options.hpp"
#include "cli/arguments/run_cases.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/contenders/named_contenders.hpp"
#include "cli/keeping/keeper.hpp"
#include "cli/results/comparison_csv.hpp"
#include "cli/results/comparison_json.hpp"
#include "cli/results/comparison_text.hpp"
#include "core/random.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "support/interruption.hpp"

namespace drover::cli {
namespace {

bool names_cases(const Arguments& arguments) { return arguments.has("seeds") || arguments.has("inputs"); }

std::vector<Case> read_cases(const Arguments& arguments) {
  if (const std::optional<std::string> folder = arguments.value("inputs"))
    return folder_cases(*folder, read_judge(arguments).is_foreign());
  if (!arguments.has("seeds")) throw UsageError("give --seeds or --inputs");
  return read_seed_cases(arguments);
}

void check_eval_usage(const Arguments& arguments) {
  for (const char* option : {"seeds", "K", "W"}) arguments.refuse_both(option, "inputs");
  if ((arguments.has("K") || arguments.has("W")) && !arguments.has("seeds"))
    throw UsageError("--K and --W go with --seeds");
  arguments.refuse_both("json", "csv");
  for (const char* option : {"ablate", "keep", "name", "until-decided"})
    arguments.refuse_both(option, "ablation-path");
  arguments.refuse_both("ablate", "until-decided");
  if (arguments.has("margin") && !arguments.has("until-decided"))
    throw UsageError("--margin goes with --until-decided");
  if (arguments.has("from") && !arguments.has("ablation-path"))
    throw UsageError("--from goes with --ablation-path");
  const Judge judged_by = read_judge(arguments);
  for (const char* option : {"ablate", "ablation-path", "keep", "kept"}) {
    if (judged_by.is_foreign()) arguments.refuse_both(option, judged_by.kind);
  }
  if (judged_by.maximize && !judged_by.is_foreign())
    throw UsageError("--maximize goes with --scorer, --self-scored or --tester");
  if (arguments.has("compile") && !arguments.has("source")) throw UsageError("--compile goes with --source");
  if (judged_by.is_foreign() && !arguments.has("source") && !arguments.has("command") &&
      !arguments.has("pipeline"))
    throw UsageError("give --source or --command");
  const bool has_several = arguments.has("command") || arguments.has("kept") || arguments.has("source") ||
                           arguments.values("pipeline").size() > 1;
  for (const char* option : {"ablate", "ablation-path"}) {
    if (arguments.has(option) && has_several)
      throw UsageError(fmt::format("--{} takes one pipeline and no other contender", option));
  }
}

Comparison ablation_head(const Arguments& arguments, const Allowance& allowance,
                         const std::vector<Case>& cases) {
  const NamedPipeline whole = read_pipeline(arguments);
  std::vector contenders{
      pipeline_contender(arguments.value("name").value_or(whole.name), whole.tree, allowance)};
  for (const Ablation& ablation : ablations(whole.tree, pipeline_grammar(), case_features(cases, allowance)))
    contenders.push_back(pipeline_contender(ablation.change, ablation.pipeline, allowance));
  return {contenders,
          {},
          {fmt::format("Only the parts that these cases reach with {} are ablated.", describe(allowance)),
           fmt::format("The p-values are corrected for the number of verdicts, {}, by Holm's method.",
                       contenders.size() - 1)},
          true};
}

/// The contenders that the options name, and their cases.
std::pair<Comparison, std::vector<Case>> read_comparison(const Arguments& arguments,
                                                         const Allowance& allowance,
                                                         std::optional<Workshop>& workshop) {
  if (arguments.has("ablate")) {
    const std::vector<Case> cases = read_cases(arguments);
    return {ablation_head(arguments, allowance, cases), cases};
  }
  KeptContenders kept;
  Comparison head{named_contenders(arguments, allowance, kept, workshop), {}};
  std::vector<Case> cases = kept.empty() || names_cases(arguments) ? read_cases(arguments) : kept.cases();
  const std::size_t asked = cases.size();
  head.notes = kept.narrow(cases);
  if (cases.size() < asked)
    print_warning(
        fmt::format("only {} of the {} cases were kept, so only those are compared", cases.size(), asked));
  return {std::move(head), std::move(cases)};
}

void run_comparison(const Arguments& arguments, const Allowance& allowance,
                    std::optional<std::chrono::nanoseconds> time_limit, int jobs) {
  std::optional<Workshop> workshop;
  auto [comparison, cases] = read_comparison(arguments, allowance, workshop);
  if (arguments.has("until-decided")) {
    if (comparison.contenders.size() != 2) throw UsageError("--until-decided takes two contenders");
    comparison.decision.emplace(read_share(arguments, "margin").value_or(Decision::usual_margin));
    // Names may sort files by their kind, and the test needs a fair sample from the first.
    if (!cases.front().seed) Random(1).shuffle(cases);
  }
  for (Contender& contender : comparison.contenders) {
    if (time_limit && !contender.recall) contender.time_limit = *time_limit;
  }
  const HeldInterruption until_printed;
  try {
    const std::optional<std::string> folder = arguments.value("keep");
    comparison =
        folder ? Keeper(*folder, comparison, cases, allowance).run(jobs) : compare(comparison, cases, jobs);
  } catch (const Interrupted& stop) {
    comparison.cases = stop.done;
    comparison.notes.push_back(
        fmt::format("Interrupted after {} of {} cases.", stop.done.size(), cases.size()));
    if (arguments.has("json") || arguments.has("csv") || stop.done.empty())
      std::cerr << comparison.notes.back() << '\n';
  }
  std::cout << (arguments.has("json")  ? json_text(comparison_json(comparison, allowance), 2) + '\n'
                : arguments.has("csv") ? comparison_csv(comparison)
                                       : comparison_text(comparison))
            << std::flush;
}

/// A run's path is walked on its test cases and at its budget, unless the options name others.
void run_ablation_path(const Arguments& arguments, const Allowance& asked,
                       std::optional<std::chrono::nanoseconds> time_limit, int jobs) {
  PathEnds ends = read_path_ends(arguments);
  Allowance allowance = asked;
  if (ends.run && !arguments.has("time") && !allowance.work) allowance.work = ends.run->era().work;
  const std::vector<Case> cases =
      ends.run && !names_cases(arguments) ? test_cases_of(*ends.run) : read_cases(arguments);
  open_branches(ends, cases, allowance);
  const HeldInterruption until_printed;
  const AblationPath path =
      walk_path({ends.start, ends.goal, pipeline_grammar()}, cases, allowance, time_limit, jobs);
  std::cout << (arguments.has("json")  ? json_text(path_json(path, allowance), 2) + '\n'
                : arguments.has("csv") ? comparison_csv(path.comparison)
                                       : path_text(path))
            << std::flush;
}

int run_eval(const Arguments& arguments) {
  check_eval_usage(arguments);
  const Allowance allowance = read_allowance(arguments);
  const std::optional<std::chrono::nanoseconds> time_limit = read_duration(arguments, "time-limit");
  const auto run = arguments.has("ablation-path") ? run_ablation_path : run_comparison;
  run(arguments, allowance, time_limit, read_jobs(arguments));
  return exit_done;
}

Option repeated(Option option) {
  option.repeats = true;
  option.help += "; may be repeated";
  return option;
}

const Registration eval_registration({
    .name = "eval",
    .summary = "Score pipelines and other programs on the same cases, and say which is better",
    .usage = "[--pipeline P]... [--command CMD]... [--source FILE]... [--kept KEPT]... (--seeds S | --inputs "
             "DIR) [OPTIONS]",
    .options = with_program_options(
        {repeated(pipeline_option()),
         repeated({"command", "CMD", "A shell command that reads an instance and writes a plan"}),
         repeated({"source", "FILE", "A program's source, which is compiled as it is"}),
         repeated({"kept", "KEPT",
                   "Compare with the results that an earlier --keep saved in a folder, without running them "
                   "again. FOLDER:2 takes only its second contender. Without --seeds or --inputs, its cases "
                   "are used"}),
         repeated({"name", "NAME", "Label the contender before it in tables, pages and kept folders"}),
         seeds_option(),
         {"inputs", "DIR", "Take the instances from the folder's .txt files"},
         robots_option(),
         segments_option(),
         time_option(),
         work_option(),
         rng_seed_option(),
         {"time-limit", "T",
          "Count a case that takes longer as a time-out (default: 2 s; longer for a pipeline with --work, or "
          "with a --time of 2 s or more)"},
         jobs_option(),
         {"until-decided", "",
          "Stop as soon as the second of two contenders is shown to be better, worse or no different"},
         {"margin", "SHARE", "With --until-decided, a lead within this is no different (default: 0.5%)"},
         {"ablate", "",
          "Show what each part of the pipeline is worth, by comparing it with copies that each lack one "
          "part, such as trim"},
         {"ablation-path", "",
          "Show what each change of a run was worth: turn its starting pipeline into its champion one change "
          "at a time, the most useful first (default: on the run's test cases, with its --work)"},
         {"from", "P", "Begin --ablation-path at this pipeline instead of the run's start"},
         {"keep", "DIR",
          "Save each input, plan and standard error in this folder, with an index.html to browse them"},
         {"json", "", "Write JSON instead of tables, with the score of every case"},
         {"csv", "", "Write CSV instead of tables, with a row for each contender and case"}}),
    .examples =
        {"drover eval --pipeline baseline --pipeline runs/first --seeds 0-99",
         "drover eval --pipeline champion --command ./a.out --inputs tools/in",
         "drover eval --pipeline champion --pipeline runs/first --seeds runs/first:test --keep monday",
         "drover eval --kept monday:2 --command ./a.out --csv > scores.csv",
         "drover eval --source old.cpp --source new.cpp --inputs tools/in --scorer './vis {input} {output}'",
         "drover eval --until-decided --pipeline champion --pipeline mine.pipeline --seeds 1000-2999",
         "drover eval --ablation-path --pipeline runs/first",
         "drover eval --ablate --work 200000 --seeds 100-199"},
    .run = run_eval,
});

}  // namespace
}  // namespace drover::cli
