#include "core/simulator.hpp"

#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"

namespace drover::testing {
namespace {

/// Lets the addressed robots step in any order until none can, which needs no sorting.
std::vector<Cell> positions_by_settling(const Instance& instance, const Plan& plan) {
  std::vector<Cell> cells;
  cells.reserve(instance.robots.size());
  for (const Robot& robot : instance.robots) cells.push_back(robot.start);
  for (const auto& [target, index, direction] : plan.commands) {
    const std::vector<Cell> before = cells;
    for (int round = 0; round < instance.robot_count(); ++round) {
      for (int robot = 0; robot < instance.robot_count(); ++robot) {
        const Cell cell = before[robot];
        if (index != (target == Target::group ? plan.groups[robot] : robot) || cells[robot] != cell) continue;
        if (instance.walls.blocks(cell, direction) || plan.walls.blocks(cell, direction)) continue;
        const Cell next = neighbour(cell, direction);
        if (std::find(cells.begin(), cells.end(), next) == cells.end()) cells[robot] = next;
      }
    }
  }
  return cells;
}

const Instance column_of_two{Walls(3), {{cell_at(2, 0), cell_at(1, 0)}, {cell_at(1, 0), cell_at(0, 0)}}};
const Plan one_step_up{Walls(3), {0, 0}, {{Target::group, 0, up}}};

TEST_CASE("the robot farthest ahead moves first") {
  const Verdict verdict = judge(column_of_two, one_step_up);
  CHECK(verdict.legal);
  CHECK(verdict.score == 1);
  CHECK(verdict.robots_off_target == 0);
}

TEST_CASE("walls and other groups stop robots, and each cell short costs 100") {
  Plan plan = one_step_up;
  SECTION("an added wall") { plan.walls.add(cell_at(0, 0), down); }
  SECTION("a robot of another group") { plan.groups = {0, 1}; }
  SECTION("a group without robots") { plan.groups = {1, 1}; }
  SECTION("an individual command") { plan.commands[0].target = Target::robot; }
  const Verdict verdict = judge(column_of_two, plan);
  CHECK(verdict.score == 201);
  CHECK(verdict.robots_off_target == 2);
}

TEST_CASE("a plan may have from no commands to K*N*N") {
  Plan plan = one_step_up;
  plan.commands.resize(18, plan.commands[0]);
  CHECK(judge(column_of_two, plan).score == 18);
  plan.commands.clear();
  CHECK(judge(column_of_two, plan).score == 200);
}

TEST_CASE("an illegal plan scores 0 and has a reason") {
  Plan plan = one_step_up;
  SECTION("too many commands") { plan.commands.resize(19); }
  SECTION("another board's walls") { plan.walls = Walls(4); }
  SECTION("a missing group") { plan.groups = {0}; }
  SECTION("a group out of range") { plan.groups = {0, 2}; }
  SECTION("a negative index") { plan.commands[0].index = -1; }
  SECTION("an index too large") { plan.commands[0].index = 2; }
  SECTION("no direction") { plan.commands[0].direction = static_cast<Direction>(4); }
  const Verdict verdict = judge(column_of_two, plan);
  CHECK_FALSE(verdict.legal);
  CHECK(verdict.score == 0);
  CHECK_FALSE(verdict.reason.empty());
}

TEST_CASE("on crowded boards the simulator agrees with a twin that does not sort") {
  Random random(7);
  for (int trial = 0; trial < 500; ++trial) {
    const int side = random.between(2, 5);
    const Instance instance = random_instance(side, random.between(1, side * side), random);
    const Plan plan = random_plan(instance, random);
    REQUIRE(judge(instance, plan).positions == positions_by_settling(instance, plan));
  }
}

}  // namespace
}  // namespace drover::testing
