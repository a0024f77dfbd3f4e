#pragma once

#include <cstdint>
#include <type_traits>

#include "strategies/kernel/boards.hpp"

// Lone robots, 64 at a time: a board holds a whole vector for each cell, with one byte for each robot.
namespace drover::detail {

using RobotLanes = Bytes<lane_count>;

template <class Half>
struct TwoHalves {
  Half low;
  Half high;

  static TwoHalves load(const Byte* from) { return {Half::load(from), Half::load(from + Half::width)}; }
  static TwoHalves all(Byte value) { return {Half::all(value), Half::all(value)}; }
  void store(Byte* to) const {
    low.store(to);
    high.store(to + Half::width);
  }
  friend TwoHalves operator+(TwoHalves a, TwoHalves b) { return {a.low + b.low, a.high + b.high}; }
  friend TwoHalves min(TwoHalves a, TwoHalves b) { return {min(a.low, b.low), min(a.high, b.high)}; }
};

/// Lanes for all 64 robots.
template <class Lanes>
using WholeVector = std::conditional_t<Lanes::width == lane_count, Lanes, TwoHalves<Lanes>>;

/// Cells in a line from wall to wall, in the direction of a run.
struct Stretch {
  std::int16_t first;
  std::int16_t length;
};

struct GlideJob {
  const Stretch* stretches;
  int stretch_count;
  int offset;              ///< From one cell of a stretch to the next.
  int steps;               ///< Of the run; at least 1.
  const RobotLanes* from;  ///< The fewest individual moves that bring each robot to each cell.
  RobotLanes* to;          ///< The same after the run; may be `from`.
  RobotLanes* scratch;     ///< Two lines.
};

/// One run, in which a robot may stop anywhere for nothing, or go further at one move a cell. The minimum
/// over a sliding window is that of the tail of one block and the head of the next (van Herk).
template <class Lanes>
void glide(const GlideJob& job) {
  const Lanes none = Lanes::all(unreachable);
  const int steps = job.steps;
  const int offset = job.offset;
  RobotLanes* const line = job.scratch;
  RobotLanes* const tails = job.scratch + stride;
  for (int index = 0; index < job.stretch_count; ++index) {
    const int length = job.stretches[index].length;
    const RobotLanes* from = job.from + job.stretches[index].first;
    RobotLanes* to = job.to + job.stretches[index].first;
    for (int block = 0; block + steps < length; block += steps) {
      Lanes tail = none;
      for (int i = block + steps - 1; i >= block; --i) {
        const Lanes cost = Lanes::load(from[i * offset].data());
        tail = min(tail, cost);
        cost.store(line[i].data());
        tail.store(tails[i].data());
      }
    }
    Lanes beyond = none;
    for (int block = 0; block < length; block += steps) {
      Lanes head = none;
      for (int i = block, end = block + steps < length ? block + steps : length; i < end; ++i) {
        head = min(head, Lanes::load(from[i * offset].data()));
        Lanes best = head;
        if (block > 0) {
          beyond = min(beyond + Lanes::all(1), Lanes::load(line[i - steps].data()));
          best = min(min(head, beyond), Lanes::load(tails[i - steps].data()));
        }
        best.store(to[i * offset].data());
      }
    }
  }
}

/// For each robot the least sum, over the cells, of `a` and `b`.
template <class Lanes>
void meet(const RobotLanes* a, const RobotLanes* b, RobotLanes& least) {
  Lanes best = Lanes::all(unreachable);
  for (Cell cell = 0; cell < max_cells; ++cell)
    best = min(best, Lanes::load(a[cell].data()) + Lanes::load(b[cell].data()));
  best.store(least.data());
}

}  // namespace drover::detail
