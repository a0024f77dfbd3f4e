#pragma once

#include <cstddef>
#include <cstdint>

#include "strategies/kernel/boards.hpp"

namespace drover::detail {

/// What a step does to one robot: a `Direction`, or this.
inline constexpr Byte resting = 4;

/// One slot of a route search, with the step that leads to it.
struct Layer {
  Byte* costs;               ///< By cell: the least cost of ending the slot there, free to move on.
  std::int16_t begin;        ///< The cells in reach, in whole vectors. From one layer to the next each limit
  std::int16_t end;          ///< moves by at most one vector, and only in the direction of the step.
  std::int16_t reward_cell;  ///< Ending the slot here takes `reward` off the cost.
  Byte reward;
  Byte motion;
  bool turns;  ///< The run is over after this slot, so that robots stopped by walls are free again.
};

struct SweepJob {
  const Layer* layers;  ///< The first one's costs are given, reward included.
  int layer_count;
  const Byte* traffic;  ///< The other robots' counts in slot 0.
  const PriceBoards* prices;
  Byte* stopped;  ///< Scratch, by cell.
};

/// Fills one layer from the one before: first the step, then at most one individual move.
template <class Lanes, Byte motion>
[[gnu::always_inline]] inline void sweep_layer(const Layer& layer, const Byte* before, const Byte* traffic,
                                               const PriceBoards& prices, Byte* stopped) {
  struct Arrival {
    Lanes free;
    Lanes any;  ///< Free or stopped: both may step aside.
    Lanes touch;
  };
  const auto enter = [&](int direction, std::ptrdiff_t cell) {
    return Lanes::load(&prices.enter[direction][cell]);
  };
  const auto arrive = [&](std::ptrdiff_t cell) __attribute__((always_inline)) {
    const Lanes counts = Lanes::load(traffic + cell);
    const Lanes here = Lanes::load(before + cell);
    Lanes free = here;
    Lanes held = Lanes::load(stopped + cell);
    if constexpr (motion != resting) {
      if constexpr (motion == up) free = between(here, Lanes::load(before + cell + lane_count));
      if constexpr (motion == down) free = between(Lanes::load(before + cell - lane_count), here);
      if constexpr (motion == left) free = from_right(here);
      if constexpr (motion == right) free = from_left(here);
      free = free + enter(motion, cell);
      free = where(counts, Lanes::all(support_bits), min(free, here), free);
      held = min(held, here + Lanes::load(&prices.stop[motion][cell]));
    }
    const Lanes touch =
        where(counts, Lanes::all(touch_bits), Lanes::load(&prices.touch[cell]), Lanes::all(0));
    free = free + touch;
    held = held + touch;
    held.store(stopped + cell);
    return Arrival{free, min(free, held), touch};
  };

  const Lanes none = Lanes::all(unreachable);
  const Lanes move = Lanes::all(prices.move);
  Byte* const costs = layer.costs;
  const std::ptrdiff_t end = layer.end;
  std::ptrdiff_t cell = layer.begin;
  Arrival current = arrive(cell);
  Lanes above = between(none, current.any);
  const auto finish = [&](Lanes next) __attribute__((always_inline)) {
    const Lanes below = between(current.any, next);
    const Lanes moved =
        min(min(above + enter(down, cell), below + enter(up, cell)),
            min(from_left(current.any) + enter(right, cell), from_right(current.any) + enter(left, cell)));
    min(current.free, moved + (move + current.touch)).store(costs + cell);
    above = below;
  };
  for (; cell + lane_count < end; cell += lane_count) {
    const Arrival next = arrive(cell + lane_count);
    finish(next.any);
    current = next;
  }
  finish(none);
  none.store(costs + end);
}

/// The least cost of being in each cell after each slot. Each layer is followed by one vector of
/// `unreachable`, which also precedes the next.
template <class Lanes>
void sweep(const SweepJob& job) {
  const Lanes none = Lanes::all(unreachable);
  const PriceBoards& prices = *job.prices;
  Byte* const stopped = job.stopped;
  const Byte* traffic = job.traffic;
  for (Cell cell = 0; cell < max_cells; cell += lane_count) none.store(stopped + cell);

  for (const Layer *next = job.layers + 1, *last = job.layers + job.layer_count; next != last; ++next) {
    const Layer& layer = *next;
    const Layer& before = next[-1];
    traffic += slot_stride;
    // Rows that come into reach hold nobody, whatever they held when they left it.
    if (layer.begin < before.begin) none.store(stopped + layer.begin);
    if (layer.end > before.end) none.store(stopped + before.end);
    switch (layer.motion) {
      case up:
        sweep_layer<Lanes, up>(layer, before.costs, traffic, prices, stopped);
        break;
      case down:
        sweep_layer<Lanes, down>(layer, before.costs, traffic, prices, stopped);
        break;
      case left:
        sweep_layer<Lanes, left>(layer, before.costs, traffic, prices, stopped);
        break;
      case right:
        sweep_layer<Lanes, right>(layer, before.costs, traffic, prices, stopped);
        break;
      default:
        sweep_layer<Lanes, resting>(layer, before.costs, traffic, prices, stopped);
    }
    if (layer.reward != 0) {
      for (Byte* cost : {layer.costs + layer.reward_cell, stopped + layer.reward_cell}) {
        if (*cost != unreachable) *cost = static_cast<Byte>(*cost - layer.reward);
      }
    }
    if (layer.turns) {
      for (Cell cell = layer.begin; cell < layer.end; cell += lane_count) {
        min(Lanes::load(layer.costs + cell), Lanes::load(stopped + cell)).store(layer.costs + cell);
        none.store(stopped + cell);
      }
    }
  }
}

}  // namespace drover::detail
