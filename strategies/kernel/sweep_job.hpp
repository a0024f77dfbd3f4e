#pragma once

#include <cstdint>

#include "strategies/kernel/boards.hpp"

// What a sweep is given, and what it leaves for the trace.
namespace drover::detail {

/// What a step does to one robot: a `Direction`, or this.
inline constexpr Byte resting = 4;

/// Which individual moves a sweep considers.
enum class Moves : Byte {
  none,      ///< Within runs. Before the first step, and while the robot's group rests, all.
  sideways,  ///< Within a run, since one along it is seldom better than the same after it. Elsewhere, all.
  all,
};

/// Where the costs of one time step lie, in whole vectors. From one layer to the next each limit moves by at
/// most one vector, and only in the direction of the step. A vector of `unreachable` lies between two layers.
struct Layer {
  std::int32_t origin;  ///< Where cell 0 would be.
  std::int16_t begin;   ///< The cells of the rows in reach.
  std::int16_t end;

  bool holds(Cell cell) const {
    return static_cast<unsigned>(cell - begin) < static_cast<unsigned>(end - begin);
  }
};

/// How a leg stands to the last but one. A robot that stood still in between is on the same line as then,
/// where it must not cross a wall of its own.
enum class Echo : Byte {
  none,
  back,   ///< The opposite direction: it may stop at once only if it did not move then.
  again,  ///< The same direction: it may go on only if it was not stopped then.
};

/// The time steps from a group's turn up to its next. The first leg is what comes before the group's first
/// step.
struct Leg {
  std::int16_t first;
  std::int16_t last;
  Byte motion;
  Echo echo;
};

/// By cell: the least costs of being stopped there by a wall, as of the end of a leg.
struct Stays {
  CellBytes held;             ///< Since a later step than the leg's first.
  CellBytes still;            ///< Since the first.
  CellBytes exempt;           ///< What it adds to `still` to be exempt from the next leg's echo.
  Bytes<lane_count> padding;  ///< Or the same cell of each leg would compete for one set of the cache.
};

struct SweepJob {
  const Leg* legs;  ///< One more follows the last, for its echo.
  int leg_count;
  int first_leg;        ///< Those before it are done; of the first, only time step 0 must be.
  const Byte* motions;  ///< By time step: the step that leads to it.
  const Layer* layers;  ///< By time step.
  const Byte* traffic;  ///< The other robots' counts in time step 0.
  const PriceBoards* prices;
  Moves moves;
  Byte* memory;  ///< Of the layers.
  Stays* stays;  ///< By leg; those of the first are `unreachable`.
  Byte* starts;  ///< Scratch, by cell, with a vector to spare on both sides.

  /// By cell: the least cost of ending the time step there, free to move on.
  Byte* costs(int t) const { return memory + layers[t].origin; }
};

}  // namespace drover::detail
