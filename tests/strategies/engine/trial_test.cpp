#include "strategies/scheduling/trial.hpp"

#include "strategies/scheduling/trial_rules.hpp"
#include "tests/catch.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

/// Each call draws the same random numbers.
Fixed cost_of_trial(const Schedule& schedule, int rounds, Fixed end_weight, Fixed smoothing) {
  Workshop shop(generate(1000, 80, 0));
  const Allotment allotment(shop.context, 1);
  const detail::TrialRules rules{0.2, 0.1, 1, 0, 0, 0, 0.1, end_weight};
  const auto judge = [&](const Features& now) { return detail::weigh(rules, now); };
  ScheduleFacts facts(shop.context, shop.setting.groups);
  detail::Trial trial(facts, shop.setting, {judge, rounds, 0.2, 0.07, smoothing}, allotment);
  return trial.cost_of(schedule, 10'000).value();
}

TEST_CASE("the ends of a schedule count the last run most, and inner runs less and less") {
  CHECK(detail::ends_of({}) == 0);
  CHECK(detail::ends_of({{up, 16}, {left, 8}, {down, 32}}) == Fixed(32 + 2 + 1) + Fixed(16 + 2 + 2) / 2);
}

TEST_CASE("a short run gets part of the bonus") {
  CHECK(detail::bonus_for_runs({{up, 1}, {left, 5}, {down, 20}}, 10) == 22);
}

TEST_CASE("a cost weighs the ends, and is smoothed over its last two rounds") {
  const Schedule schedule = Workshop(generate(1000, 80, 0)).schedule();
  const Fixed second = cost_of_trial(schedule, 2, 0, 0);
  const Fixed third = cost_of_trial(schedule, 3, 0, 0);
  REQUIRE(second != third);
  CHECK(cost_of_trial(schedule, 3, 2, 0) == third + 2 * detail::ends_of(schedule));
  CHECK(cost_of_trial(schedule, 3, 0, 0.25) == third + (second - third) / 4);
  CHECK(cost_of_trial(schedule, 1, 0, 0.25) == cost_of_trial(schedule, 1, 0, 0));
}

}  // namespace
}  // namespace drover::test
