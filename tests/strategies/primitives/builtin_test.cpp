#include <fmt/format.h>

#include <set>
#include <string>
#include <utility>

#include "core/bound.hpp"
#include "core/contest_io.hpp"
#include "support/hash.hpp"
#include "tests/core/small_cases.hpp"
#include "tests/strategies/primitives/pipelines.hpp"

namespace drover::test {
namespace {

Outcome solve_builtin(const std::string& name, const Instance& instance, std::int64_t work) {
  return run_pipeline(builtin_pipeline(name).value(), instance, Budget::of_work(work));
}

/// A hash of the plans and the work of a pipeline. The last case is long enough for the searches of schedules
/// to get past their starts.
std::string signature_of(const Tree& pipeline) {
  std::string text;
  for (const auto& [instance, work] : {std::pair(generate(1000), 30'000), std::pair(generate(1001), 30'000),
                                       std::pair(generate(1002, 50, 1), 150'000)}) {
    const Outcome outcome = run_pipeline(pipeline, instance, Budget::of_work(work));
    text += format_plan(outcome.plan) + std::to_string(outcome.work);
  }
  return fmt::format("{:016x}", static_cast<std::uint64_t>(detail::hash_of(text)));
}

/// One for each side of the branches at the top, whatever boards and budgets their conditions ask for.
std::string signatures_of(const Tree& pipeline) {
  if (!pipeline.is_branch()) return signature_of(pipeline);
  return signatures_of(pipeline.children[1]) + " " + signatures_of(pipeline.children[2]);
}

// Any change to a decision or to a charge changes these. If that was the intention, put the new values here.
TEST_CASE("the fixed-work signatures are unchanged", "[long]") {
  const auto builtin = [](const char* name) { return builtin_pipeline(name).value(); };
  CHECK(signatures_of(builtin("baseline")) == "a948628f182ba863");
  CHECK(signatures_of(builtin("classic")) == "caedca693ace9701");
  CHECK(signature_of(builtin("champion")) == "97e66cc956bada86");
  CHECK(signatures_of(builtin("champion")) ==
        "0636fb2bdea97bc6 c663dedfb092186a 97e66cc956bada86 053899bc157909bc d97ddbfc8758aafc");
}

TEST_CASE("under a small budget the search for a schedule leaves enough to route a crowded board") {
  const Instance instance = generate(1000, 85, 1);
  CHECK(judge(instance, solve_builtin("baseline", instance, 20'000).plan).score <
        score_of("router = walk(), improve = []", instance) / 4);
}

TEST_CASE("a crowded board gets a routed plan even if the budget is too small for one") {
  const Instance instance = generate(1000, 85, 1);
  const int walking = score_of("router = walk(), improve = []", instance);
  for (const std::int64_t work : {1, 2000, 5000}) {
    const Outcome outcome = solve_builtin("champion", instance, work);
    CHECK(judge(instance, outcome.plan).score < walking / 4);
    CHECK(outcome.work < work + 5000);
  }
}

TEST_CASE("the champion gives flocks their own groups, and the contest's robots one") {
  const auto groups_on = [](const Instance& instance) {
    const Plan plan = solve_builtin("champion", instance, 20'000).plan;
    return std::set(plan.groups.begin(), plan.groups.end()).size();
  };
  Instance flocks{Walls(), {}};
  for (int index = 0; index < 20; ++index) {
    flocks.robots.push_back({cell_at(2, index), cell_at(8, index + 5)});
    flocks.robots.push_back({cell_at(27, index + 5), cell_at(20, index)});
  }
  CHECK(groups_on(flocks) == 2);
  CHECK(groups_on(generate(1000, 40, 0)) == 1);
}

TEST_CASE("on jammed boards no plan scores worse than a prefix of it, the empty one included") {
  std::vector<Tree> pipelines{parse("knockout(improve = [reshape(), trim()])", pipeline_grammar())};
  for (const std::string& name : builtin_pipeline_names())
    pipelines.push_back(builtin_pipeline(name).value());
  Random random(23);
  int jammed = 0;
  for (int round = 0; round < 100; ++round) {
    const int side = random.between(2, 4);
    const Instance instance = testing::random_instance(side, side * side - random.below(3), random);
    const Plan plan = run_pipeline(pipelines[round % pipelines.size()], instance, Budget::of_work(1000)).plan;
    const Verdict whole = judge(instance, plan);
    REQUIRE(whole.legal);
    jammed += whole.robots_off_target > 0 ? 1 : 0;
    for (Plan prefix = plan; !prefix.commands.empty();) {
      prefix.commands.pop_back();
      REQUIRE(whole.score <= judge(instance, prefix).score);
    }
  }
  CHECK(jammed > 20);
}

TEST_CASE("a pipeline stops once its plan meets the bound") {
  const Instance instance = generate(1000, 4, 0);
  const Outcome outcome = solve_builtin("baseline", instance, contest_work);
  CHECK(judge(instance, outcome.plan).score == lower_bound(instance));
  CHECK(outcome.work < contest_work / 20);
}

TEST_CASE("the built-in pipelines bring one robot home, and 128, and leave robots that are home alone") {
  for (const std::string& name : builtin_pipeline_names()) {
    for (const int robots : {1, max_robots}) {
      Instance instance = generate(1000, robots, 2);
      const Verdict verdict = judge(instance, solve_builtin(name, instance, 20'000).plan);
      CHECK((verdict.legal && verdict.robots_off_target == 0));
      for (Robot& robot : instance.robots) robot.destination = robot.start;
      CHECK(solve_builtin(name, instance, 20'000).plan.commands.empty());
    }
  }
}

}  // namespace
}  // namespace drover::test
