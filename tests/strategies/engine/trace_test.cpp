#include "strategies/routing/trace.hpp"

#include <vector>

#include "tests/catch.hpp"
#include "tests/core/small_cases.hpp"
#include "tests/strategies/workshop.hpp"

namespace drover::test {
namespace {

/// Keeps the last job of the kernel that it stands in for.
struct Witness {
  static inline detail::SweepJob job{};
  static inline int sweeps = 0;

  static detail::Kernel kernel() {
    detail::Kernel watched = detail::default_kernel();
    watched.sweep = [](const detail::SweepJob& given) {
      ++sweeps;
      detail::default_kernel().sweep(job = given);
    };
    return watched;
  }
};

/// What a route pays, added up from its first time step on.
int price_of(const Route& route, const detail::SweepJob& job) {
  const detail::PriceBoards& prices = *job.prices;
  int price = 0;
  detail::Byte stopped_in = detail::resting;
  for (int t = 0; t < std::ssize(route.slots); ++t) {
    const auto [from, to, arrival] = route.slots[t];
    const detail::Byte motion = job.motions[t];
    const auto touch = [&](Cell cell) {
      return (job.traffic[t * detail::time_stride + cell] & detail::touch_bits) != 0 ? prices.touch[cell] : 0;
    };
    if (t > 0 && arrival == Arrival::moved) price += prices.enter[motion][from];
    if (arrival == Arrival::stopped && stopped_in != motion) price += prices.stop[motion][from];
    if (arrival != Arrival::rested) stopped_in = arrival == Arrival::stopped ? motion : detail::resting;
    price += touch(from);
    if (from == to) continue;
    price += prices.move + prices.enter[detail::direction_between(from, to)][to] + touch(to);
    stopped_in = detail::resting;
  }
  return price;
}

TEST_CASE("a traced route costs what the sweep found, and has the edges of its time steps") {
  Random random(3);
  const detail::Kernel kernel = Witness::kernel();
  int routes = 0;
  for (int round = 0; round < 6; ++round) {
    Workshop shop(round < 2 ? generate(1000 + round, 60, 2) : testing::random_instance(8, 16, random),
                  1 + round % 2);
    const auto routing = shop.routing(kernel);
    for (int turn = 0; turn < 2 * routing->robot_count(); ++turn) {
      const int robot = turn % routing->robot_count();
      if (routing->is_placed(robot)) routing->take_out(robot);
      Route route;
      const detail::Prices prices{
          .edge = static_cast<detail::Byte>(random.below(30)), .cell = 5, .is_hasty = random.percent(50)};
      if (!routing->search(robot, prices, route)) continue;
      std::vector<Slot> unused;
      const Cell home = shop.instance.robots[robot].destination;
      const int price = price_of(route, Witness::job);
      // A resumed sweep has passed its first legs without the ban, so a route may still stop there.
      if (Witness::job.first_leg == 0 || price < detail::unreachable) {
        REQUIRE(price == detail::Tracer(Witness::job, unused, 0).cost_of(home));
        ++routes;
      }
      Route derived = route;
      REQUIRE(detail::EdgeLedger().derive(derived, routing->draft().steps) == 0);
      REQUIRE((route.crossings == derived.crossings && route.stops == derived.stops));
      REQUIRE(route.moves == derived.moves);
      routing->swap_route(robot, route);
      routing->put_in(robot);
    }
  }
  CHECK(routes > 300);
}

TEST_CASE("a robot is not tempted to stop, on its way back, at the edge that it has just crossed") {
  Workshop shop(Instance{Walls(), {{cell_at(9, 9), cell_at(9, 12)}}});
  const detail::Kernel kernel = Witness::kernel();
  const auto routing = std::make_unique<Routing>(shop.context, shop.setting, kernel);
  routing->start({{right, 6}, {down, 4}, {left, 1}});
  Witness::sweeps = 0;
  for (int turn = 0; turn < 20; ++turn) routing->reroute(0, {});
  CHECK(routing->moves() == 0);
  CHECK(Witness::sweeps == 20);
}

}  // namespace
}  // namespace drover::test
