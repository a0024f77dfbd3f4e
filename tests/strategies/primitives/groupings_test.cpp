#include <algorithm>

#include "strategies/groupings/audition.hpp"
#include "strategies/groupings/by_displacement.hpp"
#include "strategies/groupings/by_heading.hpp"
#include "strategies/groupings/by_side.hpp"
#include "strategies/groupings/flocks.hpp"
#include "strategies/groupings/kmeans.hpp"
#include "strategies/groupings/outliers.hpp"
#include "strategies/groupings/single.hpp"
#include "strategies/orders/farthest_first.hpp"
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

/// Flocks of eight, each in a row of its own.
Instance flocks_shifted_by(const std::vector<Displacement>& shifts) {
  Instance instance;
  for (int robot = 0; robot < 8 * std::ssize(shifts); ++robot) {
    const auto [rows, columns] = shifts[robot / 8];
    const Cell start = cell_at(10 + 2 * (robot / 8), 8 + 2 * (robot % 8));
    instance.robots.push_back({start, start + cell_at(rows, columns)});
  }
  return instance;
}

TEST_CASE("flocks finds as many groups as there are flocks, and one where sharing steps pays") {
  const std::vector<Displacement> shifts{{-9, 3}, {-6, -7}, {7, 5}, {8, -4}};
  for (int count = 1; count <= 4; ++count) {
    Workshop shop(flocks_shifted_by({shifts.begin(), shifts.begin() + count}));
    const auto groups_at = [&](Fixed stop_price, Fixed most) {
      return detail::renumbered(primitives::flocks(stop_price, Fixed(0), most)(shop.context));
    };
    const Groups groups = groups_at(1, 10);
    for (int robot = 0; robot < 8 * count; ++robot) CHECK(groups[robot] == robot / 8);
    CHECK(group_count(groups_at(1, 2)) == std::min(count, 2));
    CHECK(group_count(groups_at(0, 10)) == 1);
  }
}

TEST_CASE("audition takes the grouping that routes best, and routes none if all agree") {
  Workshop shop(two_pairs());
  int routed = 0;
  const Scheduler none([](Context&, const Setting&) { return std::vector<Schedule>(1); });
  const Router router([&](Context&, const Setting& setting, const Schedule&) {
    ++routed;
    return Routed{{setting, {}, {}}, setting.groups == Groups{0, 0, 1, 1} ? 10 : 20};
  });
  const auto winner_of = [&](const std::vector<Grouping>& entrants) {
    return primitives::audition(entrants, primitives::farthest_first(), none, router,
                                Fixed(0.5))(shop.context);
  };
  CHECK(winner_of({primitives::by_heading(Fixed(1)), primitives::by_heading(Fixed(3))}) ==
        Groups{0, 0, 1, 1});
  CHECK(routed == 0);
  CHECK(winner_of({primitives::single(), primitives::by_heading(Fixed(1)), primitives::by_side(Fixed(1))}) ==
        Groups{0, 0, 1, 1});
  CHECK(routed == 3);
}

TEST_CASE("the features of an instance tell flocks from scattered robots") {
  const Features flocks = Workshop(flocks_shifted_by({{-9, 3}, {7, 5}}), 1, 50'000).context.features;
  CHECK(flocks.side == 30);
  CHECK(flocks.density == Fixed(0.0177));
  CHECK(flocks.mean_distance == 12);
  CHECK(flocks.clustering == Fixed(0.4666));
  CHECK(flocks.budget == 50);
  CHECK(Workshop(generate(1000, 80, 0)).context.features.clustering < Fixed(0.06));
  const Instance lone = generate(1000, 1, 0);
  CHECK(Context(lone, Budget::of_time(contest_time), 1).features.budget == 1900);
}

TEST_CASE("each grouping rule reaches the plan, whose second group gets commands") {
  const std::string rule =
      GENERATE("by_heading()", "by_displacement()", "kmeans()", "by_side()", "outliers(10)", "flocks(3)");
  const Plan plan = solve("groups = " + rule, generate(1000, 30, 1)).plan;
  CHECK(std::any_of(plan.commands.begin(), plan.commands.end(), [](const Command& command) {
    return command.target == Target::group && command.index == 1;
  }));
}

}  // namespace
}  // namespace drover::test
