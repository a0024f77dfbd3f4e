#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "strategies/base/route.hpp"
#include "strategies/kernel/sweep_job.hpp"
#include "strategies/routing/edge_ledger.hpp"

namespace drover::detail {

/// Reads the cheapest route out of a finished sweep, backward from its end.
///
/// Within a leg the sweep keeps only the costs of free robots. Where a robot was stopped, the tracer looks
/// back along the same cell for the step at which it met its wall.
class Tracer {
 public:
  /// Where moves in several directions are equally good, the first from `preferred` on is taken.
  Tracer(const SweepJob& job, std::vector<Slot>& slots, int preferred)
      : job_(job), prices_(*job.prices), slots_(slots.data()), preferred_(preferred) {}

  int cost_of(Cell destination) const { return ending_of(job_.leg_count - 1, destination, false).cost; }

  /// Fails only if a price has changed since the sweep passed it.
  bool trace(Cell start, Cell destination, const Trail& empty) {
    trail_ = empty;
    cell_ = destination;
    ending_ = ending_of(job_.leg_count - 1, destination, false);
    for (index_ = job_.leg_count - 1; index_ >= 0; --index_) {
      leg_ = job_.legs[index_];
      t_ = leg_.last;
      if (!back_through_leg()) return false;
    }
    slots_[0] = {static_cast<std::int16_t>(start), static_cast<std::int16_t>(cell_), Arrival::moved};
    trail_.move(start, cell_);
    return true;
  }

  /// Of the route that was traced.
  const Trail& trail() const { return trail_; }

 private:
  enum class State : Byte { free, held, still, exempt };

  /// How a robot ends a leg.
  struct Ending {
    State state;
    int cost;
  };

  int cost_at(int t, Cell cell) const {
    return job_.layers[t].holds(cell) ? job_.costs(t)[cell] : unreachable;
  }
  Byte counts(int t, Cell cell) const { return job_.traffic[t * time_stride + cell]; }
  int touch(int t, Cell cell) const {
    return prices_.touch[cell] & -int{(counts(t, cell) & touch_bits) != 0};
  }

  /// The cheapest, as `turn` finds it.
  Ending ending_of(int index, Cell cell, bool is_echoed) const {
    const int last = job_.legs[index].last;
    if (!job_.layers[last].holds(cell)) return {State::free, unreachable};
    const Stays& stays = job_.stays[index];
    const int free = job_.costs(last)[cell] * 4;
    const int held = stays.held[cell] * 4 + 1;
    const int still =
        is_echoed ? (stays.still[cell] + stays.exempt[cell]) * 4 + 3 : stays.still[cell] * 4 + 2;
    const int least = std::min({free, held, still});
    return {static_cast<State>(least & 3), least >> 2};
  }

  bool back_through_leg() {
    if (ending_.state == State::held && !back_from_stopped(cell_, ending_.cost)) return false;
    if (ending_.state >= State::still) {
      for (int t = leg_.first; t <= t_; ++t) stay(t, cell_);
      stayed_since(leg_.first, cell_);
      const bool must_be_free = ending_.state == State::exempt && job_.legs[index_ + 1].echo == Echo::again;
      if (must_be_free) {
        ending_.state = State::free;
      } else if (ending_.state == State::exempt) {
        ending_.state = leg_.echo == Echo::back ? State::exempt : State::still;
      } else {
        ending_ = ending_of(index_ - 1, cell_, leg_.echo == Echo::back);
      }
    }
    while (t_ >= leg_.first) {
      if (t_ > leg_.first && leg_.motion != resting) back_along_run();
      const Cell cell = cell_;
      const int cost = job_.costs(t_)[cell] - touch(t_, cell);
      if (!back_from_free(cell, cost) && !back_from_move(cell, cost)) return false;
    }
    return true;
  }

  /// The usual case: the robot just moved with its group. It leaves the leg's first time step. Inlined, its
  /// loop would not fit in the registers.
  [[gnu::noinline]] void back_along_run() {
    const Byte motion = leg_.motion;
    const std::ptrdiff_t offset = offset_of(static_cast<Direction>(motion));
    const Byte* const enter = prices_.enter[motion].data();
    const Byte* const touch = prices_.touch.data();
    const Byte* const memory = job_.memory;
    const Byte* const motions = job_.motions;
    const Layer* const layers = job_.layers;
    const Byte* counts = job_.traffic + t_ * time_stride;
    const Direction back = opposite(static_cast<Direction>(motion));
    Slot* slot = slots_ + t_;
    Edge* crossing = trail_.crossings;
    std::ptrdiff_t t = t_;
    std::ptrdiff_t cell = cell_;
    for (int cost = job_.costs(t_)[cell]; t > leg_.first && motions[t] != resting; --t, cell -= offset) {
      cost -= enter[cell] + (touch[cell] & -int{(counts[cell] & touch_bits) != 0});
      if (memory[layers[t - 1].origin + cell - offset] != cost) break;
      *slot-- = {static_cast<std::int16_t>(cell), static_cast<std::int16_t>(cell), Arrival::moved};
      *--crossing = edge_of(static_cast<Cell>(cell), back);
      counts -= time_stride;
    }
    trail_.crossings = crossing;
    t_ = static_cast<int>(t);
    cell_ = static_cast<Cell>(cell);
  }

  void stay(int t, Cell cell) {
    const auto at = static_cast<std::int16_t>(cell);
    slots_[t] = {at, at, job_.motions[t] == resting ? Arrival::rested : Arrival::stopped};
  }

  /// The robot is in `cell` from time step `since` up to the present one's step, and those time steps are
  /// written.
  void stayed_since(int since, Cell cell) {
    slots_[t_].to = static_cast<std::int16_t>(cell_);
    trail_.move(cell, cell_);
    trail_.stop(edge_of(cell, static_cast<Direction>(leg_.motion)));
    t_ = since - 1;
    cell_ = cell;
  }

  // Each of these explains how the robot came to be in `cell` at `cost` and goes back, or says that it
  // cannot.

  bool back_from_free(Cell cell, int cost) {
    const auto came = [&](Arrival arrival, Cell before, int price) {
      const bool is_turn = t_ == leg_.first && index_ > 0;
      const Ending ending = is_turn ? ending_of(index_ - 1, before, leg_.echo == Echo::again)
                                    : Ending{State::free, cost_at(t_ - 1, before)};
      if (ending.cost + price != cost) return false;
      slots_[t_--] = {static_cast<std::int16_t>(cell), static_cast<std::int16_t>(cell_), arrival};
      trail_.move(cell, cell_);
      if (arrival == Arrival::moved) trail_.cross(edge_of(before, static_cast<Direction>(leg_.motion)));
      cell_ = before;
      ending_ = ending;
      return true;
    };
    const Byte motion = job_.motions[t_];
    if (motion == resting) return came(Arrival::rested, cell, 0);
    return ((counts(t_, cell) & support_bits) != 0 && came(Arrival::leaned, cell, 0)) ||
           came(Arrival::moved, cell - offset_of(static_cast<Direction>(motion)),
                prices_.enter[motion][cell]);
  }

  /// `cost` includes the touch of the present time step.
  bool back_from_stopped(Cell cell, int cost) {
    if (leg_.motion == resting) return false;
    cost -= prices_.stop[leg_.motion][cell];
    int met = t_;
    for (; met > leg_.first; --met) {
      cost -= touch(met, cell);
      stay(met, cell);
      if (cost_at(met - 1, cell) == cost && job_.motions[met] != resting) break;
    }
    if (met == leg_.first) {
      ending_ = ending_of(index_ - 1, cell, leg_.echo == Echo::back);
      if (ending_.cost != cost - touch(met, cell)) return false;
      stay(met, cell);
    }
    stayed_since(met, cell);
    return true;
  }

  bool back_from_move(Cell cell, int cost) {
    for (int i = 0; i < 4; ++i) {
      const Direction direction = directions[(preferred_ + i) & 3];
      const Cell from = cell - offset_of(direction);
      const int there = cost - prices_.move - prices_.enter[direction][cell];
      if (there >= 0 && (back_from_free(from, there - touch(t_, from)) || back_from_stopped(from, there)))
        return true;
    }
    return false;
  }

  const SweepJob job_;
  const PriceBoards& prices_;
  Slot* slots_;
  Trail trail_;
  int preferred_;
  int index_ = 0;
  Leg leg_{};
  int t_ = 0;
  Cell cell_ = 0;
  Ending ending_{};  ///< Of the leg that is traced, and once its first time step is done of the one before.
};

}  // namespace drover::detail
