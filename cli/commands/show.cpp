#include <fmt/format.h>

#include <iostream>

#include "cli/arguments/case_options.hpp"
#include "cli/arguments/cases.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/outputs.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "core/bands.hpp"
#include "evolve/cases/families.hpp"
#include "evolve/cases/taken_branches.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"
#include "support/output_file.hpp"

namespace drover::cli {
namespace {

using drover::detail::FeatureBounds;

constexpr int sampled_instances = 300;
constexpr std::uint64_t first_sampled_seed = 5'000'000;

FeatureBounds instance_bounds(const Instance& instance) {
  return drover::detail::bounds_of(drover::detail::features_of(instance), pipeline_grammar());
}

/// K and W are exact. Any other feature may lie as far beyond a sample as the sample is wide.
std::vector<FeatureBounds> generated_bounds(const Narrowing& narrowing) {
  const std::vector<int> robots = values_or(narrowing.robots, contest_robots);
  std::vector<FeatureBounds> all;
  for (const int segments : values_or(narrowing.segments, contest_segments)) {
    FeatureBounds pooled;
    for (int index = 0; index < sampled_instances; ++index) {
      // Few robots vary most.
      const int count = index % 2 == 0 ? robots.front() : robots.rbegin()[index / 2 % std::ssize(robots)];
      for (const auto& [name, own] :
           instance_bounds(generate_within(first_sampled_seed + index, {{count}, {segments}}))) {
        auto& [least, most] = pooled.try_emplace(name, own).first->second;
        std::tie(least, most) = std::pair(std::min(least, own.first), std::max(most, own.second));
      }
    }
    for (auto& [name, span] : pooled)
      span = {std::max(0.0, 2 * span.first - span.second), 2 * span.second - span.first};
    for (const int count : robots) {
      const FeatureBounds exact = instance_bounds(generate_within(first_sampled_seed, {{count}, {segments}}));
      for (const char* name : {"robots", "density"}) pooled[name] = exact.at(name);
      all.push_back(pooled);
    }
  }
  return all;
}

/// What no option says of the cases may be anything.
std::vector<FeatureBounds> read_bounds(const Arguments& arguments) {
  std::vector<FeatureBounds> cases;
  if (const std::optional<std::string> folder = arguments.value("inputs")) {
    for (const Case& one : folder_cases(*folder)) cases.push_back(instance_bounds(one.load()));
  } else {
    const Narrowing narrowing = read_narrowing(arguments);
    cases = narrowing.empty() ? std::vector<FeatureBounds>(1) : generated_bounds(narrowing);
  }
  const double budget = to_double(
      drover::detail::features_of(generate_within(0, {}), read_allowance(arguments).budget()).budget);
  for (FeatureBounds& bounds : cases) {
    bounds.erase("budget");
    if (arguments.has("work") || arguments.has("time")) bounds["budget"] = {budget, budget};
  }
  return cases;
}

std::string pipeline_shown(const Arguments& arguments) {
  const NamedPipeline pipeline = read_pipeline(arguments);
  const Grammar& grammar = pipeline_grammar();
  std::string options;
  for (const auto& [name, value] : arguments.options) {
    if (name != "pipeline" && name != "output") options += fmt::format(" --{} {}", name, value);
  }
  const Tree tree = options.empty() ? pipeline.tree
                                    : drover::detail::without_untaken_branches(
                                          pipeline.tree, read_bounds(arguments), grammar);
  if (tree == pipeline.tree) return pipeline.comment + pipeline_file_text(tree, grammar);
  return pipeline_file_text(tree, grammar, "Only the branches that are taken with" + options + ".");
}

int run_show(const Arguments& arguments) {
  for (const char* option : {"K", "W"}) arguments.refuse_both("inputs", option);
  const std::optional<std::string> output =
      arguments.value("output") == "-" ? std::nullopt : read_output(arguments, "output");
  const std::optional<std::string> source =
      program_source(arguments.value("pipeline").value_or(default_pipeline));
  const std::string text = source ? *source : pipeline_shown(arguments);
  output ? write_file(*output, text) : void(std::cout << text);
  return exit_done;
}

const Registration show_registration({
    .name = "show",
    .summary =
        "Print a pipeline as text to edit, without the branches that the given cases and budget never take",
    .usage = "[--pipeline P] [--inputs DIR | --K VALUES --W VALUES] [--time T | --work N] [-o FILE]",
    .options = {pipeline_option(),
                {"inputs", "DIR", "Keep only what the instances in the folder's .txt files take"},
                robots_option(),
                segments_option(),
                {"time", "T", "Keep only what is taken with this time for a case, such as 1.9s"},
                {"work", "N", "Keep only what is taken with this work for a case"},
                {"output", "FILE", "Write to this file instead of standard output", false, 'o'}},
    .examples = {"drover show --pipeline champion --K 78-100 --time 1.9s -o crowded.pipeline",
                 "drover show --pipeline runs/night:1418"},
    .run = run_show,
});

}  // namespace
}  // namespace drover::cli
