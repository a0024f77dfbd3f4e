#include <algorithm>

#include "strategies/orders/by.hpp"
#include "strategies/orders/farthest_first.hpp"
#include "strategies/orders/random.hpp"
#include "tests/strategies/primitives/pipelines.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

bool falls_by(Fixed Features::*feature, const Order& rule) {
  Workshop shop(generate(1000, 50, 2));
  const std::vector<int> order = rule(shop.context);
  CHECK(
      std::is_permutation(order.begin(), order.end(), shop.setting.order.begin(), shop.setting.order.end()));
  const std::vector<Features>& robots = shop.context.survey.robots;
  return std::is_sorted(order.begin(), order.end(),
                        [&](int a, int b) { return robots[a].*feature > robots[b].*feature; });
}

TEST_CASE("farthest_first falls by distance") {
  CHECK(falls_by(&Features::distance, primitives::farthest_first()));
}

TEST_CASE("random does not") { CHECK_FALSE(falls_by(&Features::distance, primitives::random())); }

TEST_CASE("by falls by its expression") {
  CHECK(falls_by(&Features::crowding, primitives::by([](const Features& robot) { return robot.crowding; })));
}

TEST_CASE("the order changes the plan") {
  const auto plan_by = [](const std::string& order) {
    return solve("router = insert(), improve = [], order = " + order, generate(1000, 30)).plan;
  };
  CHECK(plan_by("by(distance)") == plan_by("farthest_first()"));
  CHECK_FALSE(plan_by("by(rim)") == plan_by("farthest_first()"));
  CHECK_FALSE(plan_by("random()") == plan_by("farthest_first()"));
}

}  // namespace
}  // namespace drover::test
