#include "strategies/emit/submission.hpp"

#include <filesystem>
#include <set>
#include <span>

#include "core/contest_io.hpp"
#include "core/formats.hpp"
#include "core/generator.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "strategies/catalogue/registry.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/strategies/emit/compiled_program.hpp"
#include "tests/strategies/language/random_pipelines.hpp"

namespace drover::testing {
namespace {

const EmitOptions fixed_work{.work = 15'000, .rng_seed = 0xfedcba9876543210};

/// A pipeline with the instance on which it is compared. No two have the same number of robots.
struct Trial {
  Tree pipeline;
  Instance instance;

  Outcome run() const {
    return run_pipeline(pipeline, instance, Budget::of_work(*fixed_work.work), fixed_work.rng_seed);
  }
};

/// `tree` with another primitive, if the kind has one, wherever `primitive` stands.
Tree without(const Tree& tree, const Symbol& primitive) {
  for (const Symbol& other : pipeline_grammar().symbols) {
    if (tree.name != primitive.name) break;
    if (other.kind == primitive.kind && other.name != primitive.name) return other.with_defaults();
  }
  Tree result = tree;
  for (Tree& child : result.children) child = without(child, primitive);
  return result;
}

/// A primitive surely ran if the outcome differs without it. The only one of its kind is taken on trust.
bool runs(const Symbol& primitive, const Trial& trial, const Outcome& outcome) {
  if (!RandomPipelines::contains(trial.pipeline, primitive.name)) return false;
  const Tree other = without(trial.pipeline, primitive);
  if (other == trial.pipeline) return true;
  const Outcome changed = Trial{other, trial.instance}.run();
  return changed.plan != outcome.plan || changed.work != outcome.work;
}

/// A pipeline with a formula of each scope that reads every feature of that scope.
Tree reading_every_feature() {
  const auto sum = [](Scope scope) {
    std::string text = "0";
    for (const Symbol& symbol : pipeline_grammar().symbols) {
      if (symbol.is_feature() && symbol.scope == scope)
        text += " + " + symbol.name + " / " + print(symbol.range.high);
    }
    return "(" + text + ")";
  };
  return parse("pipeline(group_by" + sum(Scope::robot) + ", schedule = search_by(spiral(), " +
                   sum(Scope::trial) + ", " + sum(Scope::schedule) + "), walls = favour_by(" +
                   sum(Scope::edge) + " / 20 - 0.3), router = negotiate(" + sum(Scope::turn) + " / 10))",
               pipeline_grammar());
}

/// Random pipelines among which every primitive runs.
std::vector<Trial> draw_covering_trials() {
  const std::vector<Symbol>& symbols = pipeline_grammar().symbols;
  RandomPipelines pipelines(pipeline_grammar(), 4);
  std::vector<Trial> trials{{reading_every_feature(), generate(5000, 12, 2)}};
  std::set<std::string> covered;
  for (const Symbol& wanted : symbols) {
    for (int attempt = 0; wanted.is_primitive() && !covered.contains(wanted.name); ++attempt) {
      if (attempt == 100) FAIL(wanted.name << " made no difference in 100 random pipelines");
      const int robots = 12 + static_cast<int>(trials.size());
      const Trial trial{pipelines.draw_with(wanted.name), generate(5000 + attempt, robots, 2)};
      const Outcome outcome = trial.run();
      if (!runs(wanted, trial, outcome)) continue;
      trials.push_back(trial);
      for (const Symbol& other : symbols) {
        if (other.is_primitive() && !covered.contains(other.name) && runs(other, trial, outcome)) {
          covered.insert(other.name);
        }
      }
    }
  }
  return trials;
}

/// One pipeline that branches to each trial's by the number of robots, since compiling is what costs.
Tree joined_by_robots(const std::vector<Trial>& trials, std::size_t first, std::size_t end) {
  if (end - first == 1) return trials[first].pipeline;
  const std::size_t middle = (first + end) / 2;
  const Tree threshold{std::string(Tree::constant_name), 1.0 * trials[middle].instance.robot_count(), {}};
  const Tree condition{"<", {}, {{"robots", {}, {}}, threshold}};
  return {std::string(Tree::branch_name),
          {},
          {condition, joined_by_robots(trials, first, middle), joined_by_robots(trials, middle, end)}};
}

/// Compiles every primitive, and runs at most `most_runs` of the trials.
void check_against_interpreter(const std::string& compiler_command, std::size_t most_runs = SIZE_MAX) {
  static const std::vector<Trial> trials = draw_covering_trials();
  const std::string source = emit_submission(joined_by_robots(trials, 0, trials.size()), fixed_work);
  const CompiledProgram program(source, compiler_command + " -Wall -Wextra -DONLINE_JUDGE -DATCODER");
  for (const Trial& trial : std::span(trials).first(std::min(most_runs, trials.size()))) {
    INFO(print(trial.pipeline, pipeline_grammar()));
    CHECK(program.run(format_instance(trial.instance)) == format_plan(trial.run().plan));
  }
}

TEST_CASE("every primitive plans alike under the judge's command line of 2023", "[compiles]") {
  check_against_interpreter("g++ -std=gnu++20 -O2 -march=native");
}

TEST_CASE("every primitive plans alike under the judge's command line of 2025, at most AVX2", "[compiles]") {
#ifdef __x86_64__
  const std::string narrower = " -mno-avx512f";
#else
  const std::string narrower;
#endif
  check_against_interpreter(
      "g++ -std=gnu++23 -O2 -march=native -ftrivial-auto-var-init=zero -fconstexpr-depth=1024 "
      "-fconstexpr-loop-limit=524288 -fconstexpr-ops-limit=2097152" +
      narrower);
}

TEST_CASE("every primitive compiles under clang with libc++, and plans are alike unoptimised and portable",
          "[compiles]") {
  // The kernel is a hundred times slower this way.
  check_against_interpreter("clang++ -std=c++20 -stdlib=libc++ -O0", 3);
}

TEST_CASE("a submission shows its pipeline and holds only the primitives that it uses") {
  const Tree pipeline = builtin_pipeline("baseline").value();
  const std::string source = emit_submission(pipeline);
  CHECK(source.find("//   " + pipeline.name + "(") != std::string::npos);
  CHECK(source.find("milliseconds(1900), process_start") != std::string::npos);
  for (const char* word :
       {"#include \"", "#pragma once", "DROVER_CATALOGUE", "Declaration", "boost", "FeatureTable"}) {
    INFO(word);
    CHECK(source.find(word) == std::string::npos);
  }
  for (const Entry& entry : registry().entries) {
    INFO(entry.header);
    const bool is_held = source.find("// ---- " + entry.header + " ----") != std::string::npos;
    const std::string name = std::filesystem::path(entry.header).stem().string();
    const bool is_base = name == "fit_by" || name == "search_by";
    CHECK(is_held == (is_base || RandomPipelines::contains(pipeline, name)));
  }
}

}  // namespace
}  // namespace drover::testing
