#include <algorithm>
#include <map>
#include <string>

#include "strategies/schedules/beam.hpp"
#include "strategies/schedules/double_spiral.hpp"
#include "strategies/schedules/fit.hpp"
#include "strategies/schedules/repertoire.hpp"
#include "strategies/schedules/runs.hpp"
#include "strategies/schedules/sift.hpp"
#include "strategies/schedules/spiral.hpp"
#include "strategies/schedules/staircase.hpp"
#include "strategies/schedules/symmetries.hpp"
#include "strategies/schedules/weave.hpp"
#include "tests/strategies/primitives/pipelines.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

/// Checks that each direction gets the steps that the robots want, plus `slack`.
std::vector<std::string> letters_of(const Scheduler& scheduler, int slack) {
  Workshop shop(generate(1000, 60, 0));
  std::vector<std::string> all;
  for (const Schedule& schedule : scheduler(shop.context, shop.setting)) {
    Needs lacking = detail::steps_wanted(shop.context, shop.setting.groups, 0);
    all.emplace_back();
    for (const Run& run : schedule) {
      all.back() += letter_of(run.direction);
      lacking[run.direction] -= run.length;
    }
    CHECK(lacking == Needs{-slack, -slack, -slack, -slack});
  }
  return all;
}

TEST_CASE("spiral always turns left") {
  CHECK(letters_of(primitives::spiral(Fixed(6), Fixed(0.5), Fixed(2)), 2)[0] == "ULDRUL");
}

TEST_CASE("double_spiral turns back in the middle") {
  CHECK(letters_of(primitives::double_spiral(Fixed(7), Fixed(0), Fixed(-1)), -1)[0] == "ULDRDLU");
}

TEST_CASE("staircase alternates two directions") {
  CHECK(letters_of(primitives::staircase(Fixed(2), Fixed(0)), 0)[0] == "ULDRDRUL");
}

TEST_CASE("runs turns by the signs of its weights, and adds what is missing") {
  CHECK(letters_of(primitives::runs({Fixed(1), Fixed(-1), Fixed(1)}, Fixed(0)), 0)[0] == "URULD");
}

TEST_CASE("symmetries gives eight images, each sized for its own directions") {
  std::vector<std::string> images =
      letters_of(primitives::symmetries({primitives::spiral(Fixed(4), Fixed(0), Fixed(1))}), 1);
  std::sort(images.begin(), images.end());
  CHECK(images == std::vector<std::string>{"DLUR", "DRUL", "LDRU", "LURD", "RDLU", "RULD", "ULDR", "URDL"});
}

TEST_CASE("repertoire gives as many shapes as are asked for, each sized for the robots") {
  CHECK(detail::shape_of("D1L12U3") == Shape{{down, 1}, {left, 12}, {up, 3}});
  for (const int count : {1, 32})
    CHECK(std::ssize(letters_of(primitives::repertoire(Fixed(count), Fixed(2)), 2)) == count);
}

/// What `sift` makes of spirals with 0 to 7 spare steps in each direction.
struct Sifting {
  template <class Judge>
  Sifting(Judge judge, Fixed promotion) {
    Workshop shop(generate(1000, 80, 0), 1, 60'000);
    for (const int slack : {3, 0, 5, 1, 7, 2, 6, 4}) given.push_back(shop.schedule(slack));
    const auto counting = [&](const Features& now) {
      ++verdicts[now.of.schedule->schedule()];
      return judge(now.of.schedule->schedule());
    };
    const Scheduler of([&](Context&, const Setting&) { return given; });
    found =
        primitives::sift(of, counting, Fixed(0), Fixed(3), promotion, Fixed(0.08), Fixed(0.05), Fixed(0.75),
                         Fixed(0), Fixed(0.2), Fixed(1), Fixed(14), Fixed(1))(shop.context, shop.setting);
  }

  std::vector<Schedule> given;
  std::vector<Schedule> found;
  std::map<Schedule, int> verdicts;
};

TEST_CASE("sift gives long trials only to the leaders, and edits them toward what its judge likes") {
  const auto longer = [](const Schedule& schedule) { return Fixed(-step_count(schedule)); };
  Sifting sifting(longer, 0.35);
  CHECK(sifting.verdicts[sifting.given[4]] == 1 + 2 + 4);
  for (const int loser : {1, 3, 5}) CHECK(sifting.verdicts[sifting.given[loser]] == 1);
  CHECK(step_count(sifting.found.at(0)) > step_count(sifting.given[4]));
  CHECK(Sifting(longer, 0.8).verdicts.size() < sifting.verdicts.size());
}

TEST_CASE("beam finds the runs that bring a flock home") {
  Workshop shop({Walls(), {{cell_at(5, 5), cell_at(9, 2)}, {cell_at(15, 20), cell_at(19, 17)}}});
  Schedule schedule =
      primitives::beam(Fixed(1), Fixed(10), Fixed(4), Fixed(1))(shop.context, shop.setting)[0];
  std::sort(schedule.begin(), schedule.end());
  CHECK(schedule == Schedule{{down, 4}, {left, 3}});
}

Schedule woven(Workshop& shop, const Schedule& given) {
  const Scheduler fixed([&](Context&, const Setting&) { return std::vector<Schedule>{given}; });
  return primitives::weave(fixed, Fixed(50), Fixed(0.1), Fixed(1))(shop.context, shop.setting).at(0);
}

TEST_CASE("weave orders the steps so that groups pass each other and the given walls") {
  // Each robot's way, with its vertical steps first, leads through the start of the other or into a wall.
  Instance instance{Walls(), {{cell_at(5, 5), cell_at(8, 8)}, {cell_at(8, 5), cell_at(5, 8)}}};
  instance.walls.add(cell_at(5, 7), right);
  Workshop shop(instance, 2);
  const auto is_home_after = [&](const Schedule& schedule) {
    std::vector<Cell> cells = detail::starts_of(instance);
    for (const Run& run : schedule) detail::Board(instance.walls).play(run, shop.setting.groups, cells);
    return cells == std::vector{cell_at(8, 8), cell_at(5, 8)};
  };
  const Schedule plain{{down, 3, 0}, {right, 3, 0}, {up, 3, 1}, {right, 3, 1}};
  CHECK_FALSE(is_home_after(plain));
  CHECK(is_home_after(woven(shop, plain)));
}

TEST_CASE("weave keeps the order of a group that turns back, and the schedule of a single group") {
  for (const int groups : {1, 3}) {
    Workshop shop(generate(1000, 40, 1), groups);
    const Schedule given = shop.schedule(0);
    Schedule result = woven(shop, given);
    CHECK((result == given) == (groups == 1));
    std::stable_sort(result.begin(), result.end(),
                     [](const Run& a, const Run& b) { return a.group < b.group; });
    CHECK(tidied(result) == given);
  }
}

TEST_CASE("fit, search, sift and race each beat the schedule that they are given first, among walls") {
  const std::string scheduler = GENERATE("fit", "search", "sift", "race");
  const std::string shapes = "symmetries([spiral(4), double_spiral()])";
  const std::string more = scheduler == "race" ? ", entrants = 8, share = 0.6" : ", share = 0.5";
  const Instance instance = generate(1005, 30, 2);
  CHECK(score_of("schedule = " + scheduler + "(" + shapes + more + ")", instance, 40'000) <
        score_of("schedule = " + shapes, instance, 40'000));
}

TEST_CASE("fit shortens the ends for their weight, and adds runs for their bonus") {
  const auto fitted = [](Fixed end_weight, Fixed run_bonus) {
    Workshop shop(generate(1000, 100, 0));
    return primitives::fit(primitives::spiral(Fixed(4), Fixed(0), Fixed(0)), Fixed(1.5), Fixed(0), Fixed(50),
                           Fixed(0), Fixed(14), Fixed(1), Fixed(1), end_weight,
                           run_bonus)(shop.context, shop.setting)[0];
  };
  const Schedule plain = fitted(0, 0);
  CHECK(detail::ends_of(fitted(1, 0)) < detail::ends_of(plain) / 2);
  CHECK(fitted(0, 2).size() > plain.size() + 2);
}

}  // namespace
}  // namespace drover::test
