#include <algorithm>

#include "strategies/improvers/trim.hpp"
#include "tests/strategies/primitives/pipelines.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

TEST_CASE("reroute takes moves out of a constructed plan") {
  CHECK(gain_of("reroute", solve("router = insert(), improve = [reroute()]", generate(1000, 70, 1), 50'000)) >
        5);
}

TEST_CASE("reshape shortens a schedule that is too long, which reroute cannot") {
  const std::string start = "schedule = double_spiral(slack = 5), router = insert(), improve = ";
  const Instance instance = generate(1000, 15, 0);
  CHECK(score_of(start + "[reshape(share = 1)]", instance) < score_of(start + "[reroute()]", instance) - 5);
}

TEST_CASE("regroup moves robots to the group that suits them") {
  const std::string start =
      "groups = outliers(4, rim), schedule = double_spiral(), router = insert(), improve = ";
  const Instance instance = generate(1000, 30, 0);
  const Outcome outcome = solve(start + "[regroup(share = 1)]", instance);
  CHECK(gain_of("regroup", outcome) > 0);
  CHECK(outcome.plan.groups != solve(start + "[]", instance).plan.groups);
}

TEST_CASE("trim drops commands that move nobody, and those that are not needed") {
  Workshop shop({Walls(5), {{cell_at(0, 1), cell_at(0, 0)}}});
  const auto command = [](Direction direction) { return Command{Target::group, 0, direction}; };
  offer(shop.context, Plan{Walls(5), {0}, {command(up), command(right), command(left), command(left)}});
  Draft draft{shop.setting, {}, {}};
  primitives::trim(Fixed(1))(shop.context, draft);
  CHECK(shop.context.best->plan.commands == std::vector{command(left)});
}

}  // namespace
}  // namespace drover::test
