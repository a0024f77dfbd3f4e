#include "core/generator.hpp"
#include "core/simulator.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/strategies/language/random_pipelines.hpp"

namespace drover::testing {
namespace {

/// What a pipeline may spend beyond its budget: the last step of a stage, and bringing robots home.
constexpr std::int64_t work_margin = 20'000;

void check_plan(const Tree& pipeline, std::uint64_t seed, std::int64_t work) {
  INFO("drover replay --seed " << seed << " --work " << work << " --pipeline '"
                               << print(pipeline, pipeline_grammar()) << "'");
  const Instance instance = generate(seed);
  const Outcome outcome = run_pipeline(pipeline, instance, Budget::of_work(work));
  const Verdict verdict = judge(instance, outcome.plan);
  CHECK(verdict.reason.empty());
  CHECK(verdict.legal);
  CHECK(verdict.robots_off_target == 0);
  CHECK(outcome.work <= work + work_margin);
}

TEST_CASE("every primitive brings all robots home within its budget, however small") {
  RandomPipelines pipelines(pipeline_grammar(), 1);
  std::uint64_t seed = 1000;
  for (const Symbol& symbol : pipeline_grammar().symbols) {
    if (!symbol.is_primitive()) continue;
    for (const std::int64_t work : {1, 1000, 25'000})
      check_plan(pipelines.draw_with(symbol.name), ++seed, work);
  }
}

TEST_CASE("so does any pipeline with branches") {
  RandomPipelines pipelines(pipeline_grammar(), 2, 15);
  for (std::uint64_t seed = 2000; seed < 2040; ++seed) check_plan(pipelines.draw(), seed, 1 << seed % 16);
}

TEST_CASE("work, instance and rng seed fix the plan") {
  RandomPipelines pipelines(pipeline_grammar(), 3);
  for (std::uint64_t seed = 3000; seed < 3010; ++seed) {
    const Tree pipeline = pipelines.draw();
    const auto plan = [&] {
      return run_pipeline(pipeline, generate(seed), Budget::of_work(10'000), seed).plan;
    };
    const Plan first = plan();
    CHECK(plan() == first);
  }
}

TEST_CASE("an ill-typed tree is not run") {
  CHECK_THROWS_AS(run_pipeline(Tree{}, generate(0), Budget::of_work(1)), std::invalid_argument);
}

}  // namespace
}  // namespace drover::testing
