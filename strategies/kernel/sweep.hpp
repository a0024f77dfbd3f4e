#pragma once

#include <cstddef>

#include "strategies/kernel/sweep_job.hpp"

namespace drover::detail {

/// What one time step of a sweep reads and writes, by cell.
struct TimeStepBoards {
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
[[gnu::always_inline]] inline Arrivals<Lanes> arrive(const TimeStepBoards& now, std::ptrdiff_t cell) {
  const Lanes counts = in_register(Lanes::load(now.traffic + cell));
  const Lanes touch = only_where(counts, Lanes::all(touch_bits), Lanes::load(&now.prices.touch[cell]));
  const Lanes here = in_register(Lanes::load(now.before + cell));
  Lanes free = here;
  Lanes held = Lanes::load(&now.stays.held[cell]);
  if constexpr (motion != resting) {
    if constexpr (motion == up) free = from_below(here, Lanes::load(now.before + cell + Lanes::width));
    if constexpr (motion == down) free = from_above(Lanes::load(now.before + cell - Lanes::width), here);
    if constexpr (motion == left) free = from_right(here);
    if constexpr (motion == right) free = from_left(here);
    free = min_where(counts, Lanes::all(support_bits), free + Lanes::load(&now.prices.enter[motion][cell]),
                     here);
    held = min(held, here + Lanes::load(now.stop + cell));
  }
  free = free + touch;
  held = held + touch;
  const Lanes still = Lanes::load(&now.stays.still[cell]) + touch;
  held.store(&now.stays.held[cell]);
  still.store(&now.stays.still[cell]);
  return {free, min(free, min(held, still)), touch};
}

/// Fills one layer from the one before: first the step, then at most one individual move.
template <class Lanes, Byte motion, Moves moves>
[[gnu::always_inline]] inline void sweep_time_step(const TimeStepBoards& now, Lanes move) {
  constexpr bool is_upright = motion == up || motion == down;
  constexpr bool moves_across = moves == Moves::all || is_upright;
  constexpr bool moves_upright = moves == Moves::all || !is_upright;
  const Lanes none = Lanes::all(unreachable);
  const auto enter = [&](Direction direction, std::ptrdiff_t cell) {
    return Lanes::load(&now.prices.enter[direction][cell]);
  };
  const auto across = [&](Lanes any, std::ptrdiff_t cell) {
    return min(from_left(any) + enter(right, cell), from_right(any) + enter(left, cell));
  };
  std::ptrdiff_t cell = now.begin;
  if constexpr (moves == Moves::none) {
    do {
      arrive<Lanes, motion>(now, cell).free.store(now.costs + cell);
    } while ((cell += Lanes::width) < now.end);
  } else if constexpr (moves_upright) {
    // A vector is finished once the next is known.
    auto [free, any, touch] = arrive<Lanes, motion>(now, cell);
    Lanes fare = move + touch;
    Lanes moved = from_above(none, any) + enter(down, cell);
    for (;; cell += Lanes::width) {
      if constexpr (moves_across) moved = min(moved, across(any, cell));
      if (cell + Lanes::width >= now.end) break;
      const auto [next_free, next_any, next_touch] = arrive<Lanes, motion>(now, cell + Lanes::width);
      min(free, min(moved, from_below(any, next_any) + enter(up, cell)) + fare).store(now.costs + cell);
      moved = from_above(any, next_any) + enter(down, cell + Lanes::width);
      fare = move + next_touch;
      free = next_free;
      any = next_any;
    }
    min(free, min(moved, from_below(any, none) + enter(up, cell)) + fare).store(now.costs + cell);
  } else {
    do {
      const Arrivals<Lanes> current = arrive<Lanes, motion>(now, cell);
      min(current.free, across(current.any, cell) + (move + current.touch)).store(now.costs + cell);
    } while ((cell += Lanes::width) < now.end);
  }
  forbid_vector<Lanes>(now.costs + now.end);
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

  const auto forbid = [&](Cell begin, Cell end) {
    for (Cell cell = begin; cell < end; cell += lane_count) {
      forbid_vector<Lanes>(&stays.held[cell]);
      forbid_vector<Lanes>(&stays.still[cell]);
    }
  };
  forbid(last.begin, before.begin);
  forbid(before.end, last.end);
  for (Cell cell = before.begin; cell < before.end; cell += Lanes::width) {
    const Lanes free = Lanes::load(costs + cell);
    const Lanes moved = min(free, Lanes::load(&old.held[cell]));
    const Lanes still = Lanes::load(&old.still[cell]);
    const Lanes exempt = Lanes::load(&old.exempt[cell]);
    const Lanes stays_still = still + (exempt & if_back);
    const Lanes stopping = min(moved, stays_still);
    min(moved, still + (exempt & if_again)).store(starts + cell);
    Lanes::all(unreachable).store(&stays.held[cell]);
    (stopping + Lanes::load(stop + cell)).store(&stays.still[cell]);
    ((stays_still & if_next_back) + (free & unless_next_back) - stopping).store(&stays.exempt[cell]);
  }
  forbid_vector<Lanes>(starts + before.begin - lane_count);
  forbid_vector<Lanes>(starts + before.end);
}

/// Sweeps the leg's time steps from `t` on, up to `last` or for as long as their step is `motion`. Returns
/// the next. Each form is a function of its own, since together they would need more registers than there
/// are.
template <class Lanes, Byte motion, Moves moves>
[[gnu::noinline]] int sweep_time_steps(const SweepJob& job, int index, int t, int last) {
  const bool is_turn = index > 0 && t == job.legs[index].first;
  const Byte* const stop = job.prices->stop[motion % resting].data();
  // Copies, since a store of bytes could change anything that is not local.
  const Byte* const motions = job.motions;
  const Layer* const layers = job.layers;
  Byte* const memory = job.memory;
  TimeStepBoards now{*job.prices,
                     job.stays[index],
                     is_turn ? job.starts : job.costs(t - 1),
                     is_turn ? forbidden.data() : stop,
                     job.traffic + t * time_stride,
                     job.costs(t),
                     layers[t].begin,
                     layers[t].end};
  const Lanes move = Lanes::all(job.prices->move);
  for (;;) {
    sweep_time_step<Lanes, motion, moves>(now, move);
    if (++t > last || motions[t] != motion) return t;
    now.before = now.costs;
    now.stop = stop;
    now.traffic += time_stride;
    if constexpr (motion == up || motion == down) {
      now.costs = memory + layers[t].origin;
      now.begin = layers[t].begin;
      now.end = layers[t].end;
    } else {
      now.costs += now.end - now.begin + lane_count;
    }
  }
}

template <class Lanes, Byte motion>
void sweep_leg(const SweepJob& job, int index) {
  const Leg leg = job.legs[index];
  if constexpr (motion != resting) turn<Lanes>(job, index);
  for (int t = leg.first; t <= leg.last;) {
    if (job.motions[t] == resting) {
      t = sweep_time_steps<Lanes, resting, Moves::all>(job, index, t, leg.last);
    } else if constexpr (motion != resting) {
      if (job.moves == Moves::none) {
        t = sweep_time_steps<Lanes, motion, Moves::none>(job, index, t, leg.last);
      } else if (job.moves == Moves::all || t == leg.last) {
        t = sweep_time_steps<Lanes, motion, Moves::all>(job, index, t, leg.last);
      } else {
        t = sweep_time_steps<Lanes, motion, Moves::sideways>(job, index, t, leg.last - 1);
      }
    }
  }
}

/// The least cost of being in each cell after each time step.
template <class Lanes>
void sweep(const SweepJob& job) {
  static constexpr std::array by_motion{sweep_leg<Lanes, up>, sweep_leg<Lanes, down>, sweep_leg<Lanes, left>,
                                        sweep_leg<Lanes, right>, sweep_leg<Lanes, resting>};
  for (int index = job.first_leg; index < job.leg_count; ++index)
    by_motion[job.legs[index].motion](job, index);
}

}  // namespace drover::detail
