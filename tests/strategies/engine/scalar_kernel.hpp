#pragma once

#include <algorithm>
#include <array>

#include "strategies/kernel/kernel.hpp"

// The kernel's naive twin: the same jobs, one cell at a time.
namespace drover::test {

using detail::Byte;

inline Byte saturated(int cost) { return static_cast<Byte>(std::min<int>(cost, detail::unreachable)); }

inline void scalar_prices(const detail::PricingJob& job, detail::PriceBoards& boards) {
  for (Cell cell = 0; cell < max_cells; ++cell) {
    for (const Direction side : directions) {
      const int edge = detail::edge_of(cell, side);
      const bool is_outside = (side == up && row_of(cell) == 0) || (side == left && column_of(cell) == 0);
      const int price = saturated(job.history[edge] + job.prices.edge);
      const int chance = job.crossers[edge] > 0 ? job.prices.used_chance : job.prices.fresh_chance;
      const int crossing =
          std::min<int>(job.stoppers[edge], 7) * price + (job.noise[edge] < chance ? 1 : 0) + job.toll[edge];
      const int wall = std::min<int>(job.crossers[edge], 7) * price +
                       std::min<int>(job.noise[detail::edge_count + edge] % 4, job.prices.wall_jitter) +
                       (job.stoppers[edge] > 0 ? 0 : job.new_wall[edge]);
      boards.enter[opposite(side)][cell] =
          is_outside ? detail::unreachable
                     : saturated((saturated(crossing) >> job.halvings) + job.closed[edge]);
      boards.stop[side][cell] = is_outside ? 0 : saturated(saturated(wall) >> job.halvings);
    }
    boards.touch[cell] =
        saturated(saturated(job.history[detail::edge_count + cell] + job.prices.cell) >> job.halvings);
  }
  boards.move = saturated(job.prices.move >> job.halvings);
}

inline void scalar_sweep(const detail::SweepJob& job) {
  const detail::PriceBoards& prices = *job.prices;
  std::array<Byte, max_cells> stopped{};
  std::array<Byte, max_cells> free{};
  stopped.fill(detail::unreachable);
  for (int t = 1; t < job.layer_count; ++t) {
    const detail::Layer before = job.layers[t - 1];
    const detail::Layer layer = job.layers[t];
    const Byte* counts = job.traffic + t * detail::slot_stride;
    const auto is_in = [](const detail::Layer& rows, Cell cell) {
      return cell >= rows.begin && cell < rows.end;
    };
    const auto old_cost = [&](Cell cell) -> int {
      return is_in(before, cell) ? before.costs[cell] : detail::unreachable;
    };
    const auto touch = [&](Cell cell) -> int {
      return (counts[cell] & detail::touch_bits) != 0 ? prices.touch[cell] : 0;
    };

    for (Cell cell = layer.begin; cell < layer.end; ++cell) {
      int cost = old_cost(cell);
      int held = is_in(before, cell) ? stopped[cell] : detail::unreachable;
      if (layer.motion != detail::resting) {
        held = std::min(held, cost + prices.stop[layer.motion][cell]);
        const int moved = old_cost(cell - offset_of(static_cast<Direction>(layer.motion))) +
                          prices.enter[layer.motion][cell];
        cost = (counts[cell] & detail::support_bits) != 0 ? std::min(cost, moved) : moved;
      }
      free[cell] = saturated(cost + touch(cell));
      stopped[cell] = saturated(held + touch(cell));
    }
    for (Cell cell = layer.begin; cell < layer.end; ++cell) {
      int cost = free[cell];
      for (const Direction direction : directions) {
        const Cell from = cell - offset_of(direction);
        if (!is_in(layer, from)) continue;
        cost = std::min(cost, std::min(free[from], stopped[from]) + prices.enter[direction][cell] +
                                  prices.move + touch(cell));
      }
      layer.costs[cell] = saturated(cost);
    }
    for (Byte* cost : {layer.costs + layer.reward_cell, &stopped[layer.reward_cell]}) {
      if (layer.reward != 0 && *cost != detail::unreachable) *cost = saturated(*cost - layer.reward);
    }
    for (Cell cell = layer.begin; cell < layer.end && layer.turns; ++cell) {
      layer.costs[cell] = std::min(layer.costs[cell], stopped[cell]);
      stopped[cell] = detail::unreachable;
    }
  }
}

inline void scalar_glide(const detail::GlideJob& job) {
  for (int index = 0; index < job.stretch_count; ++index) {
    const auto [first, length] = job.stretches[index];
    // From the far end, so that it works in place.
    for (int to = length - 1; to >= 0; --to) {
      for (int lane = 0; lane < detail::lane_count; ++lane) {
        int best = detail::unreachable;
        for (int from = 0; from <= to; ++from) {
          best =
              std::min(best, job.from[first + from * job.offset][lane] + std::max(0, to - from - job.steps));
        }
        job.to[first + to * job.offset][lane] = saturated(best);
      }
    }
  }
}

inline void scalar_meet(const detail::RobotLanes* a, const detail::RobotLanes* b, detail::RobotLanes& least) {
  least.fill(detail::unreachable);
  for (Cell cell = 0; cell < max_cells; ++cell) {
    for (int lane = 0; lane < detail::lane_count; ++lane)
      least[lane] = std::min(least[lane], saturated(a[cell][lane] + b[cell][lane]));
  }
}

inline constexpr detail::Kernel scalar_kernel{"scalar", scalar_prices, scalar_sweep, scalar_glide,
                                              scalar_meet};

}  // namespace drover::test
