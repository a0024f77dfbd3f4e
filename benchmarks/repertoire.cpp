// Breeds the shapes of the primitive `repertoire`, and prints them as its table. Work budgets fix the result.

#include <fmt/format.h>

#include <algorithm>
#include <future>
#include <memory>
#include <numeric>
#include <string>
#include <vector>

#include "core/generator.hpp"
#include "strategies/groupings/single.hpp"
#include "strategies/language/operators.hpp"
#include "strategies/orders/farthest_first.hpp"
#include "strategies/schedules/double_spiral.hpp"
#include "strategies/schedules/fit.hpp"
#include "strategies/schedules/sift.hpp"
#include "strategies/schedules/spiral.hpp"
#include "strategies/schedules/symmetries.hpp"
#include "strategies/solvers/shared/solving.hpp"

namespace drover {
namespace {

constexpr int boards_of_a_line = 700;
constexpr int parents_of_a_line = 50;  ///< Its latest winners.
constexpr int finalists_of_a_line = 128;
constexpr int table_size = 32;

/// A least-squares fit to the routed scores of 1,600 schedules on crowded boards; see docs/method.md.
Fixed judge(const Features& now) {
  ScheduleFacts& schedule = *now.of.schedule;
  TrialFacts& trial = *now.of.trial;
  const TrialFacts::Edges edges = trial.edges();
  const int crossings = trial.total([](const Route& route) { return route.crossings.size(); });
  return Fixed(0.94) * step_count(schedule.schedule()) + Fixed(0.92) * trial.routing().moves() +
         Fixed(0.068) * trial.edge_conflicts() + Fixed(0.22) * edges.contested - Fixed(0.055) * edges.ways -
         Fixed(0.1) * edges.walls - Fixed(0.0045) * crossings + Fixed(0.18) * schedule.tight_needs() +
         Fixed(0.4) * static_cast<int>(schedule.schedule().size()) - Fixed(0.33) * schedule.repeats() +
         Fixed(0.2) * schedule.run_length(-1) + Fixed(0.1) * schedule.run_length(0);
}

Fixed screen(const Features& now) {
  ScheduleFacts& schedule = *now.of.schedule;
  return step_count(schedule.schedule()) + Fixed(1.2) * schedule.lone_moves() +
         Fixed(0.1) * detail::excursion_of(schedule.schedule()) +
         Fixed(0.6) * detail::ends_of(schedule.schedule());
}

/// The shapes in all symmetries, with a few edits each.
Scheduler fitted(const std::vector<Shape>& shapes, int keep) {
  const Scheduler given([shapes](Context& context, const Setting& setting) {
    std::vector<Schedule> schedules;
    schedules.reserve(shapes.size());
    for (const Shape& shape : shapes) schedules.push_back(sized(context, shape, setting.groups, 1));
    return schedules;
  });
  return primitives::fit(primitives::symmetries({given}), Fixed(1.4), Fixed(0.1), Fixed(2), Fixed(0.2),
                         Fixed(16), Fixed(keep), Fixed(0.1), Fixed(0.6));
}

/// A contest board with 65 robots or more.
struct Board {
  Board(int seed, std::int64_t work)
      : instance(generate(seed, 65 + seed * 7 % 36)),
        context(instance, Budget::of_work(work), seed),
        setting(detail::begin_solving(context, primitives::single(), primitives::farthest_first())) {}

  Instance instance;
  Context context;
  Setting setting;
};

/// On one board after another, `sift` starts from the winners of those before. Returns the last winners.
std::vector<Shape> bred_line(int first_seed) {
  std::vector<Shape> winners;
  Board first(first_seed, 10'000);
  for (int runs = 6; runs <= 13; ++runs) {
    for (const auto shape : {primitives::spiral, primitives::double_spiral})
      winners.push_back(shape(Fixed(runs), Fixed(0.9), Fixed(1))(first.context, first.setting)[0]);
  }
  const auto breadth = [](const Features& now) { return operators::cool(3, Fixed(0.7), now); };
  for (int seed = first_seed; seed < first_seed + boards_of_a_line; ++seed) {
    Board board(seed, 300'000);
    const int pool = std::min<int>(parents_of_a_line, static_cast<int>(winners.size()));
    std::vector<Shape> parents(20);
    for (Shape& parent : parents) parent = winners[winners.size() - 1 - board.context.random.below(pool)];
    const Scheduler sift =
        primitives::sift(fitted(parents, 24), &judge, &screen, Fixed(4), Fixed(0.35), Fixed(0.08),
                         Fixed(0.05), Fixed(0.75), Fixed(2.8), breadth, Fixed(1.7), Fixed(16), Fixed(1));
    winners.push_back(sift(board.context, board.setting)[0]);
  }
  return {winners.end() - finalists_of_a_line, winners.end()};
}

/// Of the shape's best image on a board, over the later rounds of a trial.
Fixed verdict_of(const Shape& shape, int seed) {
  Board board(seed, contest_work);
  const Schedule schedule = fitted({shape}, 1)(board.context, board.setting)[0];
  const auto routing = std::make_unique<Routing>(board.context, board.setting);
  routing->start(schedule);
  ScheduleFacts facts(board.context, board.setting.groups);
  detail::Negotiation negotiation(board.context, *routing);
  const Allotment allotment(board.context, 1);
  Fixed sum;
  for (int round = 0; round < 12; ++round) {
    negotiation.round({.edge_price = 0.08, .cell_price = 0.05, .haste = 0.75}, allotment);
    TrialFacts trial(board.context, *routing);
    if (round >= 4) sum = sum + judge(trial.features(facts.features(schedule)));
  }
  return sum / 8;
}

/// The best on fresh boards first, by successive halving.
std::vector<Shape> best_shapes(const std::vector<Shape>& shapes, int seed) {
  std::vector<Fixed> sums(shapes.size());
  std::vector<int> rest(shapes.size());
  std::iota(rest.begin(), rest.end(), 0);
  for (int boards = 10; std::ssize(rest) > table_size; seed += boards, boards *= 2) {
    const auto try_every_other = [&](std::size_t place) {
      for (; place < rest.size(); place += 2) {
        for (int board = 0; board < boards; ++board)
          sums[rest[place]] = sums[rest[place]] + verdict_of(shapes[rest[place]], seed + board);
      }
    };
    auto odd = std::async(std::launch::async, try_every_other, 1);
    try_every_other(0);
    odd.get();
    std::stable_sort(rest.begin(), rest.end(), [&](int a, int b) { return sums[a] < sums[b]; });
    rest.resize(rest.size() / 2);
  }
  std::vector<Shape> best;
  best.reserve(rest.size());
  for (const int index : rest) best.push_back(shapes[index]);
  return best;
}

/// The least of its images, in letters and lengths.
std::string text_of(const Shape& shape) {
  std::vector<std::string> images(8);
  for (int symmetry = 0; symmetry < 8; ++symmetry) {
    for (const Run& run : shape)
      images[symmetry] +=
          fmt::format("{}{}", letter_of(detail::mirrored(run.direction, symmetry)), run.length);
  }
  return *std::min_element(images.begin(), images.end());
}

}  // namespace
}  // namespace drover

int main() {
  auto other_line = std::async(std::launch::async, drover::bred_line, 410'000);
  std::vector<drover::Shape> shapes = drover::bred_line(400'000);
  for (const drover::Shape& shape : other_line.get()) shapes.push_back(shape);
  for (const drover::Shape& shape : drover::best_shapes(shapes, 420'000))
    fmt::print("    \"{}\",\n", drover::text_of(shape));
}
