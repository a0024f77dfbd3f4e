// Routes per second at each vector width, against the scalar twin, and the sweep's cycles per cell and step.

#include <fmt/format.h>

#include <chrono>
#include <cstdint>
#include <memory>
#include <vector>

#include "core/generator.hpp"
#include "strategies/groupings/single.hpp"
#include "strategies/orders/farthest_first.hpp"
#include "strategies/routing/negotiation.hpp"
#include "strategies/schedules/double_spiral.hpp"
#include "tests/strategies/engine/scalar_kernel.hpp"

namespace drover {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// From a chain of multiplications, three cycles each on current x86-64: virtual machines hide the cycle
/// counter.
double cycles_per_second() {
  constexpr int links = 100'000'000;
  const auto start = Clock::now();
  std::uint64_t product = 3;
  for (int link = 0; link < links; ++link) {
    product *= product;
    asm volatile("" : "+r"(product));
  }
  return 3.0 * links / seconds_since(start);
}

struct Figures {
  double routes_per_second = 0;
  double hasty_routes_per_second = 0;  ///< With three in four hasty, as the routers have it by default.
  double sweep_seconds_per_cell = 1;   ///< And step.
};

/// Notes the last job of the kernel that it stands in for, so that the sweep can be timed alone.
struct Spy {
  static inline const detail::Kernel* kernel = nullptr;
  static inline detail::SweepJob job{};

  static void sweep(const detail::SweepJob& given) { kernel->sweep(job = given); }
};

/// Whole routes, as negotiation makes them: take out, price, sweep, trace, check, put in. Every width makes
/// the same ones.
Figures measure(const detail::Kernel& kernel, int robots) {
  const Instance instance = generate(1000, robots, 1);
  Context context(instance, Budget::of_work(contest_work), 1);
  const Setting setting{primitives::single()(context), primitives::farthest_first()(context),
                        WallHints(instance.side())};
  detail::Kernel watched = *(Spy::kernel = &kernel);
  watched.sweep = Spy::sweep;
  const auto routing = std::make_unique<Routing>(context, setting, watched);
  routing->start(primitives::double_spiral(Fixed(9), Fixed(0.7), Fixed(0))(context, setting)[0]);
  const detail::Prices prices{6, 3};

  constexpr int routes = 2'000;
  const auto start = Clock::now();
  for (int route = 0; route < routes; ++route) routing->reroute(route % robots, prices);
  const double routes_per_second = routes / seconds_since(start);

  double seconds = 0;
  double cells = 0;
  for (int robot = 0; robot < robots; ++robot) {
    routing->reroute(robot, prices);
    Spy::job.first_leg = 0;
    constexpr int repeats = 5;
    const auto sweeps_start = Clock::now();
    for (int repeat = 0; repeat < repeats; ++repeat) kernel.sweep(Spy::job);
    seconds += seconds_since(sweeps_start) / repeats;
    for (int t = 1; t <= Spy::job.legs[Spy::job.leg_count - 1].last; ++t)
      cells += Spy::job.layers[t].end - Spy::job.layers[t].begin;
  }

  const auto hasty_start = Clock::now();
  for (int route = 0; route < routes; ++route)
    routing->reroute(route % robots, {.edge = 6, .cell = 3, .is_hasty = context.random.percent(75)});
  return {routes_per_second, routes / seconds_since(hasty_start), seconds / cells};
}

}  // namespace
}  // namespace drover

int main() {
  std::vector<drover::detail::Kernel> kernels = drover::detail::usable_kernels();
  kernels.insert(kernels.begin(), drover::test::scalar_kernel);
  // The best of several turns each, since a busy machine only ever slows a turn down.
  std::vector<drover::Figures> best(kernels.size());
  double clock = 0;
  for (int turn = 0; turn < 5; ++turn) {
    clock = std::max(clock, drover::cycles_per_second());
    for (std::size_t i = 0; i < kernels.size(); ++i) {
      const drover::Figures figures = drover::measure(kernels[i], 80);
      best[i].routes_per_second = std::max(best[i].routes_per_second, figures.routes_per_second);
      best[i].hasty_routes_per_second =
          std::max(best[i].hasty_routes_per_second, figures.hasty_routes_per_second);
      best[i].sweep_seconds_per_cell =
          std::min(best[i].sweep_seconds_per_cell, figures.sweep_seconds_per_cell);
    }
  }
  fmt::print(
      "Clock: {:.2f} GHz\n\n| Kernel | Routes per second | Times scalar | Cycles per cell and step "
      "| Routes per second with haste |\n|---|---|---|---|---|\n",
      clock / 1e9);
  for (std::size_t i = 0; i < kernels.size(); ++i) {
    fmt::print("| {} | {:.0f} | {:.1f} | {:.3f} | {:.0f} |\n", kernels[i].name, best[i].routes_per_second,
               best[i].routes_per_second / best[0].routes_per_second, best[i].sweep_seconds_per_cell * clock,
               best[i].hasty_routes_per_second);
  }
}
