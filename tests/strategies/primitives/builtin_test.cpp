#include <set>
#include <string>

#include "core/bound.hpp"
#include "core/contest_io.hpp"
#include "tests/strategies/primitives/pipelines.hpp"

namespace drover::test {
namespace {

Outcome solve_builtin(const std::string& name, const Instance& instance, std::int64_t work) {
  return run_pipeline(builtin_pipeline(name).value(), instance, Budget::of_work(work));
}

/// FNV-1a of the plans for three seeds.
std::uint64_t signature_of(const std::string& name) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const std::uint64_t seed : {1000, 1001, 1002}) {
    for (const char letter : format_plan(solve_builtin(name, generate(seed), 30'000).plan)) {
      hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
    }
  }
  return hash;
}

// Any change to a decision or to a charge changes these. If that was the intention, put the new values here.
TEST_CASE("the fixed-work signatures are unchanged") {
  CHECK(signature_of("baseline") == 0x4b200cebb18f9c31U);
  CHECK(signature_of("champion") == 0x59e42c26d27e0a88U);
  CHECK(signature_of("classic") == 0x85d9e3bf00fe1899U);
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
