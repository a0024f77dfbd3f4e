#include <string>

#include "core/reach.hpp"
#include "strategies/walls/backstops.hpp"
#include "strategies/walls/combs.hpp"
#include "strategies/walls/fixed.hpp"
#include "strategies/walls/funnels.hpp"
#include "strategies/walls/lanes.hpp"
#include "strategies/walls/none.hpp"
#include "tests/strategies/primitives/pipelines.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

int count_walls(const Walls& walls, const Walls& except = Walls()) {
  int count = 0;
  for_each_edge(walls.side(), [&](Cell cell, Direction side) {
    count += walls.blocks(cell, side) && !except.blocks(cell, side) ? 1 : 0;
  });
  return count;
}

WallHints hints_of(const WallTemplate& walls, const Instance& instance = generate(1000, 40, 1)) {
  Workshop shop(instance);
  return walls(shop.context, shop.setting, {{left, 9}, {down, 9}});
}

TEST_CASE("none asks for nothing") {
  const WallHints hints = hints_of(primitives::none());
  CHECK(count_walls(hints.fixed) + count_walls(hints.favoured) + hints.discount == 0);
}

TEST_CASE("backstops stand behind each destination, as the last run sees it") {
  const WallHints hints = hints_of(primitives::backstops(Fixed(1), Fixed(0.5)));
  for (const Robot& robot : generate(1000, 40, 1).robots)
    CHECK(hints.favoured.blocks(robot.destination, down));
  CHECK(count_walls(hints.favoured) <= 40);
  CHECK(hints.discount == detail::move_price / 2);
}

TEST_CASE("lanes leave every third row and column open") {
  const Walls walls = hints_of(primitives::lanes(Fixed(3), Fixed(0))).favoured;
  CHECK((walls.blocks(cell_at(2, 1), down) && !walls.blocks(cell_at(2, 3), down) &&
         !walls.blocks(cell_at(1, 1), down)));
  CHECK(count_walls(walls) == 2 * 9 * 20);
}

TEST_CASE("combs stand out from the four borders") {
  const Walls walls = hints_of(primitives::combs(Fixed(10), Fixed(2), Fixed(0))).favoured;
  CHECK((walls.blocks(cell_at(9, 1), down) && walls.blocks(cell_at(29, 19), right)));
  CHECK(count_walls(walls) == 4 * 2 * 2);
}

TEST_CASE("funnels fan out from the ends of a given wall") {
  Instance instance = generate(1000, 10, 0);
  for (int column = 0; column < 12; ++column) instance.walls.add(cell_at(10, column), down);
  const Walls walls = hints_of(primitives::funnels(Fixed(3), Fixed(0)), instance).favoured;
  CHECK((walls.blocks(cell_at(10, 12), right) && walls.blocks(cell_at(8, 14), right) &&
         walls.blocks(cell_at(13, 14), right)));
  CHECK(count_walls(walls) == 6);
}

TEST_CASE("fixed builds a template, and leaves the board in one piece") {
  const Walls walls = hints_of(primitives::fixed(primitives::combs(Fixed(2), Fixed(8), Fixed(0)))).fixed;
  CHECK(count_walls(walls) > 300);
  CHECK(reachable_cells(walls, 0).size() == 900);
}

TEST_CASE("each template changes the plan, as a discount and as fixed walls") {
  const std::string name = GENERATE("backstops", "lanes", "combs", "funnels", "from_routes", "annealed");
  const Instance instance = generate(1000, 30, 1);
  const auto walls_with = [&](const std::string& walls) {
    return solve("walls = " + walls, instance).plan.walls;
  };
  const Walls unhinted = walls_with(name + "(discount = 0)");
  CHECK_FALSE(walls_with(name + "(discount = 0.5)") == unhinted);
  CHECK_FALSE(walls_with("fixed(" + name + "())") == unhinted);
}

TEST_CASE("a discount draws the routes to the template's walls") {
  const Instance instance = generate(1000, 30, 1);
  const Walls lattice = hints_of(primitives::lanes(Fixed(3), Fixed(0))).favoured;
  CHECK(count_walls(solve("walls = lanes(3, 0.5)", instance).plan.walls, lattice) <
        count_walls(solve("", instance).plan.walls, lattice));
}

TEST_CASE("from_routes and annealed find walls that shorten the walk home") {
  const std::string walls = GENERATE("from_routes(users = 1, share = 0.8)", "annealed(share = 0.8)");
  const Instance instance = generate(1000, 30, 0);
  const std::string start = "schedule = double_spiral(), router = walk(), improve = []";
  CHECK(score_of(start + ", walls = fixed(" + walls + ")", instance) < score_of(start, instance));
}

}  // namespace
}  // namespace drover::test
