#include "strategies/routing/trace.hpp"

#include <array>
#include <vector>

#include "tests/catch.hpp"
#include "tests/strategies/engine/scalar_kernel.hpp"

namespace drover::test {
namespace {

TEST_CASE("a reward never lifts a cost to where an unreachable cell would explain it") {
  // Two steps right, then a move down into a cell that no step enters and that holds a reward in slot 1.
  const Cell start = cell_at(1, 1);
  const Cell goal = cell_at(2, 3);
  detail::PriceBoards prices{};
  prices.move = detail::move_price;
  prices.enter[right][goal] = detail::unreachable;
  std::array<detail::CellBytes, 3> costs{};
  costs[0].fill(detail::unreachable);
  costs[0][start] = 250 - detail::move_price;
  const std::array<detail::Layer, 3> layers{{{costs[0].data(), 0, max_cells, 0, 0, detail::resting, false},
                                             {costs[1].data(), 0, max_cells, cell_at(2, 3), 5, right, false},
                                             {costs[2].data(), 0, max_cells, 0, 0, right, true}}};
  const std::vector<Byte> traffic(layers.size() * detail::slot_stride);
  const detail::SweepJob job{layers.data(), 3, traffic.data(), &prices, nullptr};
  scalar_sweep(job);
  REQUIRE(costs[2][goal] == 250);

  std::vector<Slot> slots(3);
  detail::Tracer(job, slots).trace(start, goal, 0);
  CHECK(slots[0].to == start);
  CHECK(slots[2].from == cell_at(1, 3));
}

}  // namespace
}  // namespace drover::test
