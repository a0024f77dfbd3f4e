#pragma once

#include <cassert>
#include <vector>

#include "strategies/base/route.hpp"
#include "strategies/kernel/sweep.hpp"

namespace drover::detail {

/// Reads the cheapest route out of a finished sweep, backward from its end.
///
/// The sweep keeps only the costs of free robots. Where a robot was stopped, the tracer looks back along the
/// same cell for the step at which it met its wall.
class Tracer {
 public:
  Tracer(const SweepJob& job, std::vector<Slot>& slots)
      : layers_(job.layers),
        traffic_(job.traffic),
        prices_(*job.prices),
        slots_(slots.data()),
        t_(job.layer_count - 1) {}

  /// Where moves in several directions are equally good, the first from `preferred` on is taken.
  void trace(Cell start, Cell destination, int preferred) {
    cell_ = destination;
    while (back_along_run()) {
      const Cell cell = cell_;
      const Layer& layer = layers_[t_];
      slots_[t_].to = static_cast<std::int16_t>(cell);
      const int cost = layer.costs[cell] + reward(t_, cell) - touch(t_, cell);
      if (back_from_free(cell, cost) || (layer.turns && back_from_stopped(cell, cost))) continue;
      [[maybe_unused]] const bool found = back_from_move(cell, cost, preferred);
      assert(found);
    }
    slots_[0] = {static_cast<std::int16_t>(start), static_cast<std::int16_t>(cell_), Arrival::moved};
  }

 private:
  int cost_at(int t, Cell cell) const {
    const Layer& layer = layers_[t];
    return cell >= layer.begin && cell < layer.end ? layer.costs[cell] : unreachable;
  }
  Byte counts(int t, Cell cell) const { return traffic_[t * slot_stride + cell]; }
  int touch(int t, Cell cell) const { return (counts(t, cell) & touch_bits) != 0 ? prices_.touch[cell] : 0; }
  int reward(int t, Cell cell) const { return layers_[t].reward_cell == cell ? layers_[t].reward : 0; }

  bool go_back(Cell from, Arrival arrival, Cell before) {
    slots_[t_].from = static_cast<std::int16_t>(from);
    slots_[t_--].arrival = arrival;
    cell_ = before;
    return true;
  }

  /// The usual case, kept in registers: the robot just moved with its group. Returns whether slots are left.
  bool back_along_run() {
    int t = t_;
    Cell cell = cell_;
    const Byte motion = layers_[t].motion;
    if (t == 0 || motion == resting) return t > 0;
    const int offset = offset_of(static_cast<Direction>(motion));
    const Byte* const enter = prices_.enter[motion].data();
    for (int cost = layers_[t].costs[cell]; t > 0 && layers_[t].motion == motion; --t, cell -= offset) {
      const int before = layers_[t - 1].costs[cell - offset];
      if (before + enter[cell] + touch(t, cell) != cost || layers_[t].reward != 0) break;
      slots_[t] = {static_cast<std::int16_t>(cell), static_cast<std::int16_t>(cell), Arrival::moved};
      cost = before;
    }
    t_ = t;
    cell_ = cell;
    return t > 0;
  }

  // Each of these explains how the robot came to be in `cell` at `cost` and goes back, or says that it
  // cannot.

  bool back_from_free(Cell cell, int cost) {
    const Byte motion = layers_[t_].motion;
    if (motion == resting) return cost_at(t_ - 1, cell) == cost && go_back(cell, Arrival::rested, cell);
    if ((counts(t_, cell) & support_bits) != 0 && cost_at(t_ - 1, cell) == cost)
      return go_back(cell, Arrival::leaned, cell);
    const Cell before = cell - offset_of(static_cast<Direction>(motion));
    return cost_at(t_ - 1, before) + prices_.enter[motion][cell] == cost &&
           go_back(cell, Arrival::moved, before);
  }

  bool back_from_stopped(Cell cell, int cost) {
    int met = t_ - 1;
    for (;; --met) {
      const Byte motion = layers_[met + 1].motion;
      if (motion != resting && cost_at(met, cell) + prices_.stop[motion][cell] == cost) break;
      cost += reward(met, cell) - touch(met, cell);
      // No real route passes through a saturated cost, though rewards can lift this sum to one.
      if (met == 0 || layers_[met].turns || cost < 0 || cost >= unreachable) return false;
    }
    while (t_ > met) {
      go_back(cell, layers_[t_].motion == resting ? Arrival::rested : Arrival::stopped, cell);
      slots_[t_].to = static_cast<std::int16_t>(cell);
    }
    return true;
  }

  bool back_from_move(Cell cell, int cost, int preferred) {
    for (int i = 0; i < 4; ++i) {
      const Direction direction = directions[(preferred + i) & 3];
      if (prices_.enter[direction][cell] == unreachable) continue;
      const Cell from = cell - offset_of(direction);
      const int before = cost - prices_.move - prices_.enter[direction][cell] - touch(t_, from);
      if (before >= 0 && (back_from_free(from, before) || back_from_stopped(from, before))) return true;
    }
    return false;
  }

  const Layer* layers_;
  const Byte* traffic_;
  const PriceBoards& prices_;
  Slot* slots_;
  int t_;
  Cell cell_ = 0;
};

}  // namespace drover::detail
