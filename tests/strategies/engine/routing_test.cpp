#include <vector>

#include "strategies/routing/ejection_chain.hpp"
#include "strategies/routing/step_edit.hpp"
#include "strategies/scheduling/schedule_edit.hpp"
#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

TEST_CASE("a consistent routing is a plan that brings every robot home in its length") {
  Random random(3);
  int consistent = 0;
  for (int round = 0; round < 60; ++round) {
    const int side = random.between(4, 14);
    Workshop shop(testing::random_instance(side, random.between(1, side), random), 1 + round % 3, 20'000);
    const auto routing = shop.routing();
    routing->start(shop.schedule(4));
    if (!shop.settle(*routing)) continue;
    ++consistent;
    CHECK(shop.score(routing->draft()) == routing->length());
    CHECK(routing->draft().length() == routing->length());
  }
  CHECK(consistent >= 30);
}

TEST_CASE("robots lean on each other where that saves a wall") {
  const Instance instance{Walls(4), {{cell_at(2, 0), cell_at(0, 0)}, {cell_at(3, 0), cell_at(1, 0)}}};
  Workshop shop(instance);
  const auto routing = shop.routing();
  routing->start({{up, 6}});
  REQUIRE(shop.settle(*routing));
  CHECK(routing->moves() == 0);
  CHECK(detail::plan_of(instance, routing->draft()).walls == Walls(4));
}

TEST_CASE("a robot that needs more moves than a byte can count is still routed") {
  Workshop shop({Walls(), {{cell_at(0, 0), cell_at(20, 20)}}});
  const auto routing = shop.routing();
  routing->start({{right, 20}});
  REQUIRE(shop.settle(*routing));
  CHECK(shop.score(routing->draft()) == routing->length());
}

TEST_CASE("more robots than the schedule has time for get through a narrow gap") {
  Instance instance{Walls(12), {}};
  for (int column = 0; column < 11; ++column) instance.walls.add(cell_at(5, column), down);
  for (int i = 0; i < 16; ++i) instance.robots.push_back({cell_at(i / 8, i % 8), cell_at(11 - i / 8, i % 8)});
  Workshop shop(instance);
  const auto routing = shop.routing();
  routing->start({{right, 11}, {down, 11}, {left, 11}});
  const std::size_t steps = routing->draft().steps.size();
  REQUIRE(shop.settle(*routing));
  CHECK(routing->draft().steps.size() > steps);
  CHECK(shop.score(routing->draft()) == routing->length());
}

TEST_CASE("a hasty robot keeps a conflict that a move would end, but moves where it has no other route") {
  // The first robot stays in the way of the second, which cannot step aside before the run.
  Instance instance{Walls(), {{cell_at(5, 5), cell_at(5, 5)}, {cell_at(5, 2), cell_at(5, 8)}}};
  for (const Direction side : {up, down}) instance.walls.add(cell_at(5, 2), side);
  Workshop shop(instance);
  const auto routing = shop.routing();
  routing->start({{right, 6}});
  for (const int robot : {0, 1}) routing->reroute(robot, {});
  REQUIRE(routing->moves() == 0);
  routing->reroute(1, {.edge = 100, .cell = 100, .is_hasty = true});
  CHECK(routing->moves() == 0);
  routing->reroute(1, {.edge = 100, .cell = 100});
  CHECK(routing->moves() == 2);
  CHECK(routing->is_consistent());

  Workshop walled(instance);
  walled.setting.hints.fixed.add(cell_at(5, 5), right);
  const auto blocked = walled.routing();
  routing->reroute(1, {});
  blocked->load(routing->draft());
  REQUIRE(blocked->moves() == 0);
  blocked->reroute(1, {.is_hasty = true});
  CHECK(blocked->moves() == 2);
}

TEST_CASE("the traffic's users and conflicts are those that its routes have") {
  Workshop shop(generate(1002, 70, 1));
  const auto routing = shop.routing();
  for (int turn = 0; turn < 280; ++turn) {
    if (turn == 100) routing->name_users();
    routing->reroute(turn % 70, {20, 10});
  }
  std::vector<RobotSet> crossing(detail::edge_count);
  std::vector<RobotSet> stopping(detail::edge_count);
  int settled = 0;
  for (int robot = 0; robot < 70; ++robot) {
    for (const detail::Edge edge : routing->route(robot).crossings) crossing[edge].insert(robot);
    for (const detail::Edge edge : routing->route(robot).stops) stopping[edge].insert(robot);
    int conflicts = 0;
    routing->for_each_conflict(robot, [&](int /*place*/) { ++conflicts; });
    REQUIRE(routing->is_settled(robot) == (conflicts == 0));
    settled += conflicts == 0 ? 1 : 0;
  }
  CHECK((settled > 0 && settled < 70));
  const detail::Traffic& traffic = routing->traffic();
  for (detail::Edge edge = 0; edge < detail::edge_count; ++edge) {
    REQUIRE((traffic.crossing(edge) == crossing[edge] && traffic.crossers[edge] == crossing[edge].size()));
    REQUIRE((traffic.stopping(edge) == stopping[edge] && traffic.stoppers[edge] == stopping[edge].size()));
  }
}

TEST_CASE("a chain leaves the routing consistent, and as it was if it fails") {
  Workshop shop(generate(1002, 60, 1));
  const auto routing = shop.routing();
  REQUIRE(shop.settle(*routing));
  detail::EjectionChain chain(shop.context, *routing);
  int failures = 0;
  for (int round = 0; round < 150; ++round) {
    const Plan before = detail::plan_of(shop.instance, routing->draft());
    const int allowed = routing->moves() - round % 2;
    Pick pick{round % 60};
    if (round % 3 == 0) pick.others.insert(round * 7 % 60);
    if (chain.attempt(pick, allowed, {})) {
      CHECK(routing->moves() <= allowed);
      CHECK(shop.score(routing->draft()) == routing->length());
    } else {
      ++failures;
      CHECK(detail::plan_of(shop.instance, routing->draft()) == before);
    }
    REQUIRE(routing->is_consistent());
  }
  CHECK(failures > 10);
  CHECK(failures < 140);
}

TEST_CASE("routes that survive a change of steps can be settled into a plan again") {
  Workshop shop(generate(1003, 30, 1), 1, 2'000'000);
  const auto routing = shop.routing();
  detail::EdgeLedger ledger;
  for (int round = 0; round < 20; ++round) {
    REQUIRE(shop.settle(*routing));
    CHECK(shop.score(routing->draft()) == routing->length());
    Draft draft = routing->draft();
    const int t = shop.context.random.below(routing->length() - routing->moves());
    round % 2 == 0 ? detail::drop_step(draft, t, ledger)
                   : detail::add_step(draft, t + 1, draft.steps[t], ledger);
    routing->load(draft);
  }
}

TEST_CASE("edited schedules are tidy, differ, and gain no reversal") {
  Random random(4);
  Schedule schedule{{up, 5}, {left, 9}, {down, 12}, {right, 9}, {up, 4, 1}};
  for (int round = 0; round < 2000; ++round) {
    const Schedule next = detail::edited(schedule, 12, random);
    REQUIRE((next == tidied(next) && next != schedule && next.size() <= 12 && detail::reversals(next) == 0));
    if (next.size() > 3) schedule = next;
  }
}

TEST_CASE("walls that would cut the board apart are left out, and no others") {
  Random random(5);
  for (int round = 0; round < 30; ++round) {
    const Walls wanted = testing::random_walls(8, 60, random);
    const Walls kept = detail::with_open_ways(Walls(8), wanted);
    CHECK(reachable_cells(kept, 0).size() == 64);
    for_each_edge(8, [&](Cell cell, Direction side) {
      Walls more = kept;
      more.add(cell, side);
      CHECK(kept.blocks(cell, side) == (wanted.blocks(cell, side) && reachable_cells(more, 0).size() == 64));
    });
  }
}

}  // namespace
}  // namespace drover::test
