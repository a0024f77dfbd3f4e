#include <vector>

#include "strategies/groupings/single.hpp"
#include "strategies/orders/farthest_first.hpp"
#include "strategies/solvers/knockout.hpp"
#include "strategies/walls/none.hpp"
#include "tests/strategies/primitives/pipelines.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

TEST_CASE("with no time for two entrants, knockout plans as pipeline does") {
  const Instance instance = generate(1000, 60, 1);
  CHECK(solve("", instance, 30'000, "knockout").plan == solve("", instance, 30'000).plan);
}

TEST_CASE("knockout lets the best entrants go on, and improves the winner") {
  // An entrant is known by its one run's length, which is also its score.
  const Scheduler entrants([](Context&, const Setting&) {
    std::vector<Schedule> schedules;
    for (const int length : {5, 3, 8, 1, 7, 2, 6, 4}) schedules.push_back({{up, length}});
    return schedules;
  });
  const Router router([](Context&, const Setting& setting, const Schedule& schedule) {
    const int length = schedule[0].length;
    return Routed{{setting, std::vector<Step>(length, {0, up}), {}}, length};
  });
  const auto noting = [](std::vector<int>& lengths) {
    return Improver([&lengths](Context&, Draft& draft) { lengths.push_back(draft.length()); });
  };
  std::vector<int> bouts;
  std::vector<int> improved;
  Workshop shop(generate(1000, 10, 0), 1, 170'000);
  primitives::knockout(primitives::single(), primitives::farthest_first(), entrants, primitives::none(),
                       router, {noting(improved)}, noting(bouts), /*turn=*/Fixed(10), /*opening=*/Fixed(0.5),
                       /*survival=*/Fixed(0.5), /*share=*/Fixed(0.5))(shop.context);
  CHECK(bouts == std::vector{5, 3, 8, 1, 7, 2, 6, 4, 1, 2, 3, 4, 1, 2});
  CHECK(improved == std::vector{1});
}

TEST_CASE("knockout asks the wall template afresh for each entrant") {
  std::vector<int> discounts;
  const WallTemplate dearer([&](Context&, const Setting& setting, const Schedule&) {
    WallHints hints = setting.hints;
    discounts.push_back(hints.discount++);
    return hints;
  });
  const Scheduler entrants([](Context&, const Setting&) { return std::vector<Schedule>{{{up, 1}}}; });
  const Router router([](Context&, const Setting& setting, const Schedule&) {
    CHECK(setting.hints.discount == 1);
    return Routed{{setting, {}, {}}, 1};
  });
  Workshop shop(generate(1000, 10, 0), 1, 70'000);
  primitives::knockout(primitives::single(), primitives::farthest_first(), entrants, dearer, router, {},
                       Improver([](Context&, Draft&) {}), /*turn=*/Fixed(10), /*opening=*/Fixed(0.5),
                       /*survival=*/Fixed(0.5), /*share=*/Fixed(0.5))(shop.context);
  CHECK(discounts == std::vector{0, 0, 0});
}

}  // namespace
}  // namespace drover::test
