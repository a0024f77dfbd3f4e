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

/// The start of a leg, for one cell that the layer before it holds.
inline void scalar_turn(const detail::SweepJob& job, int index, Cell cell) {
  using detail::Echo;
  const detail::Leg leg = job.legs[index];
  const detail::Stays& old = job.stays[index - 1];
  const int free = job.costs(leg.first - 1)[cell];
  const auto still = [&](Echo barring) -> int {
    return saturated(old.still[cell] + (leg.echo == barring ? old.exempt[cell] : 0));
  };
  const int moved = std::min<int>(free, old.held[cell]);
  const int stopping = std::min(moved, still(Echo::back));
  job.starts[cell] = saturated(std::min(moved, still(Echo::again)));
  job.stays[index].still[cell] = saturated(stopping + job.prices->stop[leg.motion][cell]);
  job.stays[index].exempt[cell] =
      saturated((job.legs[index + 1].echo == Echo::back ? still(Echo::back) : free) - stopping);
}

inline void scalar_time_step(const detail::SweepJob& job, int index, int t) {
  const detail::PriceBoards& prices = *job.prices;
  const detail::Leg leg = job.legs[index];
  const detail::Layer layer = job.layers[t];
  detail::Stays& stays = job.stays[index];
  const Byte motion = job.motions[t];
  const bool is_turn = index > 0 && t == leg.first;
  const Byte* counts = job.traffic + t * detail::time_stride;
  const auto before = [&](Cell cell) -> int {
    if (!job.layers[t - 1].holds(cell)) return detail::unreachable;
    return is_turn ? job.starts[cell] : job.costs(t - 1)[cell];
  };
  const auto touch = [&](Cell cell) -> int {
    return (counts[cell] & detail::touch_bits) != 0 ? prices.touch[cell] : 0;
  };

  std::array<Byte, max_cells> free{};
  for (Cell cell = layer.begin; layer.holds(cell); ++cell) {
    int cost = before(cell);
    int held = stays.held[cell];
    if (motion != detail::resting) {
      if (!is_turn) held = std::min(held, cost + prices.stop[motion][cell]);
      const int moved = before(cell - offset_of(static_cast<Direction>(motion))) + prices.enter[motion][cell];
      cost = (counts[cell] & detail::support_bits) != 0 ? std::min(cost, moved) : moved;
    }
    free[cell] = saturated(cost + touch(cell));
    stays.held[cell] = saturated(held + touch(cell));
    stays.still[cell] = saturated(stays.still[cell] + touch(cell));
  }
  const bool is_running = motion != detail::resting;
  const bool only_aside = job.moves == detail::Moves::sideways && is_running && t != leg.last;
  for (Cell cell = layer.begin; layer.holds(cell); ++cell) {
    int cost = free[cell];
    for (const Direction direction : directions) {
      const Cell from = cell - offset_of(direction);
      if (!layer.holds(from) || (job.moves == detail::Moves::none && is_running) ||
          (only_aside && is_vertical(direction) == is_vertical(static_cast<Direction>(motion))))
        continue;
      cost = std::min(cost, std::min({free[from], stays.held[from], stays.still[from]}) +
                                prices.enter[direction][cell] + prices.move + touch(cell));
    }
    job.costs(t)[cell] = saturated(cost);
  }
  std::fill_n(job.costs(t) + layer.end, detail::lane_count, detail::unreachable);
}

inline void scalar_sweep(const detail::SweepJob& job) {
  for (int index = job.first_leg; index < job.leg_count; ++index) {
    const detail::Leg leg = job.legs[index];
    for (Cell cell = 0; cell < max_cells && index > 0; ++cell) {
      job.stays[index].held[cell] = job.stays[index].still[cell] = detail::unreachable;
      if (job.layers[leg.first - 1].holds(cell)) scalar_turn(job, index, cell);
    }
    for (int t = leg.first; t <= leg.last; ++t) scalar_time_step(job, index, t);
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
