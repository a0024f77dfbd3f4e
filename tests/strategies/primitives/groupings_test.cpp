#include <algorithm>

#include "strategies/groupings/by_displacement.hpp"
#include "strategies/groupings/by_heading.hpp"
#include "strategies/groupings/by_side.hpp"
#include "strategies/groupings/kmeans.hpp"
#include "strategies/groupings/outliers.hpp"
#include "strategies/groupings/single.hpp"
#include "tests/strategies/primitives/pipelines.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

/// Two robots that go far down and right, then two that go a little up and left, either side of a wall.
Instance two_pairs() {
  Instance instance{Walls(),
                    {{cell_at(0, 0), cell_at(25, 25)},
                     {cell_at(0, 3), cell_at(24, 27)},
                     {cell_at(20, 9), cell_at(17, 5)},
                     {cell_at(3, 20), cell_at(1, 17)}}};
  for (int column = 0; column < 12; ++column) instance.walls.add(cell_at(10, column), down);
  return instance;
}

Groups groups_by(const Grouping& grouping) {
  Workshop shop(two_pairs());
  return grouping(shop.context);
}

TEST_CASE("single makes one group") { CHECK(groups_by(primitives::single()) == Groups{0, 0, 0, 0}); }

TEST_CASE("by_heading parts robots by the signs of their displacements") {
  CHECK(groups_by(primitives::by_heading(Fixed(1))) == Groups{1, 1, 0, 0});
  CHECK(groups_by(primitives::by_heading(Fixed(3))) == Groups{3, 3, 0, 0});
}

TEST_CASE("by_displacement founds a group for a robot that is like none before it") {
  CHECK(groups_by(primitives::by_displacement(Fixed(12))) == Groups{0, 0, 1, 1});
  CHECK(groups_by(primitives::by_displacement(Fixed(60))) == Groups{0, 0, 0, 0});
}

TEST_CASE("kmeans finds the two clusters") {
  const Groups groups = groups_by(primitives::kmeans(Fixed(2)));
  CHECK((groups[0] == groups[1] && groups[2] == groups[3] && groups[0] != groups[2]));
}

TEST_CASE("by_side parts robots by the line of the given wall") {
  CHECK(groups_by(primitives::by_side(Fixed(1))) == Groups{0, 0, 1, 0});
}

TEST_CASE("outliers sets the highest apart") {
  const RobotNumber distance([](const Features& robot) { return robot.distance; });
  CHECK(groups_by(primitives::outliers(Fixed(1), distance)) == Groups{1, 0, 0, 0});
}

TEST_CASE("each grouping rule reaches the plan, whose second group gets commands") {
  const std::string rule =
      GENERATE("by_heading()", "by_displacement()", "kmeans()", "by_side()", "outliers(10)");
  const Plan plan = solve("groups = " + rule, generate(1000, 30, 1)).plan;
  CHECK(std::any_of(plan.commands.begin(), plan.commands.end(), [](const Command& command) {
    return command.target == Target::group && command.index == 1;
  }));
}

}  // namespace
}  // namespace drover::test
