#include <algorithm>
#include <set>
#include <span>
#include <vector>

#include "strategies/scheduling/relaxation.hpp"
#include "strategies/scheduling/schedule_edit.hpp"
#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"
#include "tests/strategies/engine/scalar_kernel.hpp"
#include "tests/strategies/engine/two_rows.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

std::vector<detail::Kernel> every_width() {
  std::vector<detail::Kernel> kernels = detail::usable_kernels();
  kernels.push_back(detail::kernel_of<TwoRows>);
  return kernels;
}

/// Gives every job to all kernels, and counts those on which one differs from the naive twin.
struct Referee {
  static inline int jobs = 0;
  static inline int differences = 0;
  static inline std::set<detail::Moves> kinds_of_sweeps;

  template <class Job>
  static void compare(Job run) {
    const std::vector<Byte> expected = run(scalar_kernel);
    for (const detail::Kernel& kernel : every_width()) differences += run(kernel) == expected ? 0 : 1;
    ++jobs;
  }

  static void set_prices(const detail::PricingJob& job, detail::PriceBoards& boards) {
    compare([&](const detail::Kernel& kernel) {
      boards = {};
      kernel.set_prices(job, boards);
      std::vector<Byte> bytes(boards.touch.begin(), boards.touch.end());
      for (const auto* four : {&boards.enter, &boards.stop}) {
        for (const detail::CellBytes& board : *four) bytes.insert(bytes.end(), board.begin(), board.end());
      }
      return bytes;
    });
  }

  static void sweep(const detail::SweepJob& job) {
    kinds_of_sweeps.insert(job.moves);
    compare([&](const detail::Kernel& kernel) {
      const auto cells_of = [&](auto* board, int t) {
        const detail::Layer layer = job.layers[t];
        return std::span(board + layer.begin, board + layer.end);
      };
      const int first = job.legs[job.first_leg].first;
      const int last = job.legs[job.leg_count - 1].last;
      for (int t = first; t <= last; ++t) {
        for (Byte& cost : cells_of(job.costs(t), t)) cost = 7;
      }
      kernel.sweep(job);
      std::vector<Byte> bytes;
      const auto note = [&](std::span<const Byte> cells) {
        bytes.insert(bytes.end(), cells.begin(), cells.end());
      };
      for (int t = first; t <= last; ++t) note(cells_of(job.costs(t), t));
      for (int index = job.first_leg; index < job.leg_count; ++index) {
        note(cells_of(job.stays[index].held.data(), job.legs[index].last));
        note(cells_of(job.stays[index].still.data(), job.legs[index].last));
      }
      return bytes;
    });
  }

  static constexpr detail::Kernel all{"referee", set_prices, sweep, nullptr, nullptr};
};

TEST_CASE("every vector width prices and sweeps as the naive twin does") {
  Random random(1);
  for (int round = 0; round < 8; ++round) {
    const int side = random.between(3, 12);
    Workshop shop(
        round < 2 ? generate(1000 + round, 25, 2) : testing::random_instance(side, side * side / 4, random),
        1 + round % 3);
    shop.setting.hints.favoured = testing::random_walls(shop.instance.side(), 30, random);
    shop.setting.hints.discount = round;
    const auto routing = shop.routing(Referee::all);
    for (int turn = 0; turn < 2 * routing->robot_count(); ++turn) {
      routing->route_search().add_history_cost(random.below(detail::edge_count + max_cells),
                                               random.below(60));
      routing->route_search().set_tolls(detail::edge_of(cell_at(random.below(3), random.below(3)), down),
                                        random.below(25), random.below(25));
      routing->reroute(turn % routing->robot_count(), {.edge = static_cast<Byte>(random.below(90)),
                                                       .cell = static_cast<Byte>(random.below(90)),
                                                       .is_hasty = random.percent(50)});
    }
  }
  CHECK(Referee::jobs > 300);
  CHECK(Referee::kinds_of_sweeps.size() == 3);
  CHECK(Referee::differences == 0);
}

TEST_CASE("every vector width judges lone robots as the naive twin does") {
  Random random(2);
  for (int round = 0; round < 6; ++round) {
    Workshop shop(round == 0 ? generate(1000, 70, 2) : testing::random_instance(3 + 2 * round, 5, random),
                  round == 0 ? 1 : 2);
    const Schedule schedule = detail::edited(detail::edited(shop.schedule(-2), 20, random), 20, random);
    const int expected =
        detail::SingleRobotRelaxation(shop.context, shop.setting.groups, scalar_kernel).moves(schedule);
    for (const detail::Kernel& kernel : every_width()) {
      CHECK(detail::SingleRobotRelaxation(shop.context, shop.setting.groups, kernel).moves(schedule) ==
            expected);
    }
  }
}

TEST_CASE("on an open board a lone robot lacks just the steps that the schedule lacks") {
  Workshop shop(generate(1001, 100, 0));
  const Schedule schedule{{up, 9}, {left, 20}, {down, 14}, {right, 3}, {up, 8}};
  const Needs steps{17, 14, 20, 3};
  int lacking = 0;
  for (const Needs& needs : shop.context.survey.needs) {
    for (const Direction direction : directions) lacking += std::max(0, needs[direction] - steps[direction]);
  }
  CHECK(detail::SingleRobotRelaxation(shop.context, shop.setting.groups).moves(schedule) == lacking);
}

}  // namespace
}  // namespace drover::test
