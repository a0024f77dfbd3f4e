#include "strategies/last_resort/offer.hpp"

#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

Verdict walked_home(const Instance& instance) {
  Workshop shop(instance);
  const int score = offer(shop.context, Plan{Walls(instance.side()), shop.setting.groups, {}});
  Verdict verdict = judge(instance, shop.context.best->plan);
  CHECK(verdict.score == score);
  return verdict;
}

TEST_CASE("playback ends where the simulator does") {
  Random random(6);
  for (int round = 0; round < 300; ++round) {
    const int side = round % 50 == 0 ? max_side : random.between(2, 7);
    const Instance instance =
        testing::random_instance(side, random.between(1, std::min(side * side, 40)), random);
    const Plan plan = testing::random_plan(instance, random);
    Budget budget = Budget::of_work(1);
    detail::Playback playback(instance, plan, budget);
    for (const Command& command : plan.commands) playback.play(command);
    CHECK(playback.cells == judge(instance, plan).positions);
  }
}

TEST_CASE("a run played at once ends where its steps do") {
  Random random(7);
  for (int round = 0; round < 200; ++round) {
    const Instance instance = testing::random_instance(9, 25, random);
    Plan plan = testing::random_plan(instance, random);
    const Run run{random.pick(directions), random.between(1, 9), plan.groups[0]};
    plan.commands.assign(run.length, {Target::group, run.group, run.direction});
    std::vector<Cell> cells = detail::starts_of(instance);
    detail::Board(detail::joined(instance.walls, plan.walls)).play(run, plan.groups, cells);
    CHECK(cells == judge(instance, plan).positions);
  }
}

TEST_CASE("the last resort brings everyone home on contest boards, also with 128 robots") {
  for (std::uint64_t seed = 1000; seed < 1030; ++seed)
    CHECK(walked_home(generate(seed, max_robots)).robots_off_target == 0);
}

TEST_CASE("on an open board the last resort looks at little more than a robot's way") {
  const Instance instance{Walls(), {{cell_at(2, 3), cell_at(22, 25)}}};
  Budget budget = Budget::of_work(1);
  detail::HomeWalk walk(instance, instance.walls, detail::starts_of(instance), budget);
  CHECK(walk.walk(100).size() == 42);
  CHECK(budget.work() <= 2);  // Each cell of the board would come to 19.
}

TEST_CASE("the last resort brings everyone home through corridors one cell wide") {
  for (std::uint64_t seed = 1000; seed < 1006; ++seed) {
    // A comb: the first column joins thirty dead ends.
    Instance instance = generate(seed, 60, 0);
    for_each_edge(max_side, [&](Cell cell, Direction side) {
      if (side == down && column_of(cell) > 0) instance.walls.add(cell, side);
    });
    CHECK(walked_home(instance).robots_off_target == 0);
  }
}

TEST_CASE("an offer on any board is legal and scored as the simulator scores it") {
  Random random(8);
  for (int round = 0; round < 200; ++round) {
    const int side = random.between(2, 6);
    Workshop shop(testing::random_instance(side, random.between(1, side * side), random));
    const int score = offer(shop.context, testing::random_plan(shop.instance, random));
    const Verdict verdict = judge(shop.instance, shop.context.best->plan);
    CHECK(verdict.legal);
    CHECK(verdict.score == score);
  }
}

TEST_CASE("an offer ends where it scores best, also if that leaves a robot off target") {
  // A robot is home after one command, and again after three.
  Workshop open(Instance{Walls(3), {{cell_at(0, 0), cell_at(0, 1)}}});
  const auto step = [](Direction direction) { return Command{Target::group, 0, direction}; };
  CHECK(offer(open.context, Plan{Walls(3), {0}, {step(right), step(left), step(right)}}) == 1);

  // A winding way of over 100 cells leads to the cell next door.
  Instance maze{Walls(), {{cell_at(0, 0), cell_at(0, 1)}}};
  for (int row = 0; row + 1 < max_side; ++row) maze.walls.add(cell_at(row, 0), right);
  for (int row = 1; row + 1 < max_side; row += 2) {
    for (int column = 1; column + 1 < max_side; ++column)
      maze.walls.add(cell_at(row, column + row / 2 % 2), down);
  }
  CHECK(walked_home(maze).score == 100);
}

TEST_CASE("a time slice is a share of what the enclosing one has left") {
  Workshop shop(generate(1000, 1, 0), 1, 1000);
  Budget& budget = shop.context.budget;
  budget.charge(200'000 - budget.spent());
  const Allotment outer(shop.context, 0.5);
  {
    const Allotment inner(shop.context, 0.25);
    budget.charge(99'999);
    CHECK_FALSE(inner.is_over());
    budget.charge(1);
    CHECK(inner.is_over());
  }
  CHECK(shop.context.deadline == 600'000);
  CHECK(outer.features().spent == Fixed(0.25));
}

}  // namespace
}  // namespace drover::test
