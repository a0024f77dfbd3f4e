#pragma once

#include <cstddef>

#include "strategies/kernel/sweep_job.hpp"

namespace drover::detail {

/// What one slot of a sweep reads and writes, by cell.
struct SlotBoards {
  const PriceBoards& prices;
  Stays& stays;
  const Byte* before;
  const Byte* stop;
  const Byte* traffic;
  Byte* costs;
  std::ptrdiff_t begin;
  std::ptrdiff_t end;
};

inline constexpr CellBytes forbidden = [] {
  CellBytes bytes{};
  bytes.fill(unreachable);
  return bytes;
}();

/// Makes the two rows from `cells` on unreachable.
template <class Lanes>
[[gnu::always_inline]] inline void forbid_vector(Byte* cells) {
  Lanes::all(unreachable).store(cells);
  if constexpr (Lanes::width < lane_count) Lanes::all(unreachable).store(cells + Lanes::width);
}

/// Cells after a step, before any individual move.
template <class Lanes>
struct Arrivals {
  Lanes free;
  Lanes any;  ///< Free or stopped: both may step aside.
  Lanes touch;
};

template <class Lanes, Byte motion>
[[gnu::always_inline]] inline Arrivals<Lanes> arrive(const SlotBoards& slot, std::ptrdiff_t cell) {
  const Lanes counts = Lanes::load(slot.traffic + cell);
  const Lanes touch = only_where(counts, Lanes::all(touch_bits), Lanes::load(&slot.prices.touch[cell]));
  const Lanes here = Lanes::load(slot.before + cell);
  Lanes free = here;
  Lanes held = Lanes::load(&slot.stays.held[cell]);
  if constexpr (motion != resting) {
    if constexpr (motion == up) free = from_below(here, Lanes::load(slot.before + cell + Lanes::width));
    if constexpr (motion == down) free = from_above(Lanes::load(slot.before + cell - Lanes::width), here);
    if constexpr (motion == left) free = from_right(here);
    if constexpr (motion == right) free = from_left(here);
    free = min_where(counts, Lanes::all(support_bits), free + Lanes::load(&slot.prices.enter[motion][cell]),
                     here);
    held = min(held, here + Lanes::load(slot.stop + cell));
  }
  free = free + touch;
  held = held + touch;
  const Lanes still = Lanes::load(&slot.stays.still[cell]) + touch;
  held.store(&slot.stays.held[cell]);
  still.store(&slot.stays.still[cell]);
  return {free, min(free, min(held, still)), touch};
}

/// Fills one layer from the one before: first the step, then at most one individual move.
template <class Lanes, Byte motion, Moves moves>
[[gnu::always_inline]] inline void sweep_slot(const SlotBoards& slot) {
  constexpr bool is_upright = motion == up || motion == down;
  constexpr bool moves_across = moves == Moves::all || is_upright;
  constexpr bool moves_upright = moves == Moves::all || !is_upright;
  const Lanes none = Lanes::all(unreachable);
  const Lanes move = Lanes::all(slot.prices.move);
  const auto enter = [&](Direction direction, std::ptrdiff_t cell) {
    return Lanes::load(&slot.prices.enter[direction][cell]);
  };
  const auto across = [&](Lanes any, std::ptrdiff_t cell) {
    return min(from_left(any) + enter(right, cell), from_right(any) + enter(left, cell));
  };
  std::ptrdiff_t cell = slot.begin;
  if constexpr (moves_upright) {
    Arrivals<Lanes> current = arrive<Lanes, motion>(slot, cell);
    Lanes above = from_above(none, current.any);
    const auto finish = [&](Lanes next) __attribute__((always_inline)) {
      const Lanes below = from_below(current.any, next);
      Lanes moved = min(above + enter(down, cell), below + enter(up, cell));
      if constexpr (moves_across) moved = min(moved, across(current.any, cell));
      min(current.free, moved + (move + current.touch)).store(slot.costs + cell);
      above = from_above(current.any, next);
    };
    for (; cell + Lanes::width < slot.end; cell += Lanes::width) {
      const Arrivals<Lanes> next = arrive<Lanes, motion>(slot, cell + Lanes::width);
      finish(next.any);
      current = next;
    }
    finish(none);
  } else {
    do {
      const Arrivals<Lanes> current = arrive<Lanes, motion>(slot, cell);
      min(current.free, across(current.any, cell) + (move + current.touch)).store(slot.costs + cell);
    } while ((cell += Lanes::width) < slot.end);
  }
  forbid_vector<Lanes>(slot.costs + slot.end);
}

/// Frees the robots that the last leg stopped: into `starts` if they may go on, and into `still` if they may
/// stop at once.
template <class Lanes>
void turn(const SweepJob& job, int index) {
  const Leg leg = job.legs[index];
  const Layer before = job.layers[leg.first - 1];
  const Layer last = job.layers[leg.last];
  const Stays& old = job.stays[index - 1];
  Stays& stays = job.stays[index];
  const Byte* const costs = job.costs(leg.first - 1);
  const Byte* const stop = job.prices->stop[leg.motion].data();
  Byte* const starts = job.starts;
  const auto all_if = [](bool holds) { return Lanes::all(holds ? 255 : 0); };
  const Lanes if_back = all_if(leg.echo == Echo::back);
  const Lanes if_again = all_if(leg.echo == Echo::again);
  const Lanes if_next_back = all_if(job.legs[index + 1].echo == Echo::back);
  const Lanes unless_next_back = Lanes::all(255) - if_next_back;

  const int end = (before.end > last.end ? before.end : last.end) * lane_count;
  for (Cell cell = (before.begin < last.begin ? before.begin : last.begin) * lane_count; cell < end;
       cell += lane_count) {
    forbid_vector<Lanes>(&stays.held[cell]);
    forbid_vector<Lanes>(&stays.still[cell]);
  }
  for (Cell cell = before.begin * lane_count; cell < before.end * lane_count; cell += Lanes::width) {
    const Lanes free = Lanes::load(costs + cell);
    const Lanes moved = min(free, Lanes::load(&old.held[cell]));
    const Lanes still = Lanes::load(&old.still[cell]);
    const Lanes exempt = Lanes::load(&old.exempt[cell]);
    const Lanes stays_still = still + (exempt & if_back);
    const Lanes stopping = min(moved, stays_still);
    min(moved, still + (exempt & if_again)).store(starts + cell);
    (stopping + Lanes::load(stop + cell)).store(&stays.still[cell]);
    ((stays_still & if_next_back) + (free & unless_next_back) - stopping).store(&stays.exempt[cell]);
  }
  forbid_vector<Lanes>(starts + (before.begin - 1) * lane_count);
  forbid_vector<Lanes>(starts + before.end * lane_count);
}

template <class Lanes, Byte motion, Moves moves>
void sweep_leg(const SweepJob& given, int index) {
  // A copy, since a store of bytes could change anything that is not local.
  const SweepJob job = given;
  const Leg leg = job.legs[index];
  SlotBoards slot{*job.prices, job.stays[index], job.costs(0), forbidden.data(), nullptr, nullptr, 0, 0};
  if constexpr (motion != resting) {
    turn<Lanes>(given, index);
    slot.before = job.starts;
  }
  for (int t = leg.first; t <= leg.last; ++t) {
    slot.traffic = job.traffic + t * slot_stride;
    slot.costs = job.costs(t);
    slot.begin = job.layers[t].begin * lane_count;
    slot.end = job.layers[t].end * lane_count;
    if (motion == resting || job.motions[t] == resting) {
      sweep_slot<Lanes, resting, Moves::all>(slot);
    } else if (moves != Moves::all && t == leg.last) {
      sweep_slot<Lanes, motion, Moves::all>(slot);
    } else {
      sweep_slot<Lanes, motion, moves>(slot);
    }
    slot.before = slot.costs;
    if constexpr (motion != resting) slot.stop = slot.prices.stop[motion].data();
  }
}

template <class Lanes, Moves moves>
inline constexpr std::array leg_sweeps{sweep_leg<Lanes, up, moves>, sweep_leg<Lanes, down, moves>,
                                       sweep_leg<Lanes, left, moves>, sweep_leg<Lanes, right, moves>,
                                       sweep_leg<Lanes, resting, moves>};

/// The least cost of being in each cell after each slot.
template <class Lanes>
void sweep(const SweepJob& job) {
  const auto& by_motion =
      job.moves == Moves::all ? leg_sweeps<Lanes, Moves::all> : leg_sweeps<Lanes, Moves::sideways>;
  for (int index = job.first_leg; index < job.leg_count; ++index)
    by_motion[job.legs[index].motion](job, index);
}

}  // namespace drover::detail
