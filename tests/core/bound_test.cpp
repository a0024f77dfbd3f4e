#include "core/bound.hpp"

#include <map>

#include "core/generator.hpp"
#include "core/simulator.hpp"
#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"

namespace drover::testing {
namespace {

int steps_by_relaxation(const Walls& walls, const Robot& robot, Direction counted) {
  std::vector<int> steps(max_cells, max_cells);
  steps[robot.start] = 0;
  const std::vector<Cell> cells = reachable_cells(walls, robot.start);
  for (std::size_t round = 0; round < cells.size(); ++round) {
    for (const Cell cell : cells) {
      for (const Direction direction : directions) {
        if (walls.blocks(cell, direction)) continue;
        int& next = steps[neighbour(cell, direction)];
        next = std::min(next, steps[cell] + (direction == counted ? 1 : 0));
      }
    }
  }
  return steps[robot.destination];
}

/// The fewest commands that bring two robots of one group home between these added walls, if any do.
std::optional<int> shortest_plan(const Instance& instance, const Walls& added) {
  std::vector<Plan> plans{{added, {0, 0}, {}}};
  std::map<std::vector<Cell>, bool> seen;
  for (std::size_t i = 0; i < plans.size(); ++i) {
    const Verdict verdict = judge(instance, plans[i]);
    if (!verdict.legal || std::exchange(seen[verdict.positions], true)) continue;
    if (verdict.robots_off_target == 0) return verdict.score;
    for (const Direction direction : directions) {
      for (const Command command :
           {Command{Target::group, 0, direction}, Command{Target::robot, 0, direction},
            Command{Target::robot, 1, direction}}) {
        plans.push_back(plans[i]);
        plans.back().commands.push_back(command);
      }
    }
  }
  return std::nullopt;
}

TEST_CASE("a robot's needs equal those of a naive search") {
  Random random(5);
  for (int trial = 0; trial < 300; ++trial) {
    const Instance instance = random_instance(random.between(2, 8), 1, random);
    const Needs needs = needs_of(instance.walls, instance.robots[0]);
    for (const Direction direction : directions) {
      REQUIRE(needs[direction] == steps_by_relaxation(instance.walls, instance.robots[0], direction));
    }
  }
}

TEST_CASE("no plan on a small board beats the bound, and some meet it") {
  Random random(6);
  int met = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const Instance instance = random_instance(3, 2, random);
    const std::optional<int> shortest = shortest_plan(instance, random_walls(3, 10, random));
    if (!shortest) continue;
    REQUIRE(*shortest >= lower_bound(instance));
    if (*shortest == lower_bound(instance)) ++met;
  }
  CHECK(met > 10);
}

TEST_CASE("the bounds of the first seeds are the known ones") {
  const std::vector bounds{90, 97, 102, 98};
  for (std::size_t seed = 0; seed < bounds.size(); ++seed) CHECK(lower_bound(generate(seed)) == bounds[seed]);
}

}  // namespace
}  // namespace drover::testing
