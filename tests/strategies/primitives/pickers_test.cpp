#include <algorithm>
#include <string>

#include "strategies/pickers/conflicted.hpp"
#include "strategies/pickers/costliest.hpp"
#include "strategies/pickers/highest.hpp"
#include "strategies/pickers/neighbours.hpp"
#include "tests/strategies/primitives/pipelines.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

/// Five robots in a row that go down 5 cells, but for robot 3, which also goes 2 to the right.
struct Row {
  Row() {
    routing->start({{down, 5}});
    REQUIRE(shop.settle(*routing));
  }

  static Instance instance() {
    Instance row{Walls(), {}};
    for (const int column : {0, 6, 12, 18, 23})
      row.robots.push_back({cell_at(0, column), cell_at(5, column == 18 ? 20 : column)});
    return row;
  }

  Pick pick(const Picker& picker) { return picker(shop.context, *routing); }

  static constexpr Fixed everyone = 60;
  Workshop shop{instance()};
  std::unique_ptr<Routing> routing = shop.routing();
};

TEST_CASE("costliest picks the robot with the most moves") {
  CHECK(Row().pick(primitives::costliest(Row::everyone)).first == 3);
}

TEST_CASE("conflicted picks the robot that was ejected most") {
  Row row;
  for (const int robot : {1, 2, 1}) row.routing->count_eviction(robot);
  CHECK(row.pick(primitives::conflicted(Row::everyone)).first == 1);
}

TEST_CASE("highest picks by its expression") {
  const RobotNumber near_the_rim([](const Features& robot) { return 0 - robot.rim; });
  CHECK(Row().pick(primitives::highest(near_the_rim, Row::everyone)).first == 0);
}

TEST_CASE("neighbours adds the robots that are nearest at a move") {
  const Pick pick = Row().pick(primitives::neighbours(primitives::costliest(Row::everyone), Fixed(2)));
  CHECK((pick.first == 3 && pick.others.size() == 2 && pick.others.contains(2) && pick.others.contains(4)));
}

TEST_CASE("re-routing gains with each picker") {
  const std::string picker = GENERATE("costliest()", "conflicted()", "highest()", "neighbours()");
  CHECK(gain_of("reroute", solve("router = insert(), improve = [reroute(" + picker + ")]",
                                 generate(1000, 60, 0), 40'000)) > 0);
}

}  // namespace
}  // namespace drover::test
