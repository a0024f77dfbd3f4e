#pragma once

#include "strategies/kernel/boards.hpp"

namespace drover::detail {

/// The price of an individual move, which sets the scale of all others.
inline constexpr int move_price = 24;

struct Prices {
  Byte edge = 0;            ///< For each robot that needs an edge the other way.
  Byte cell = 0;            ///< For each time step in a cell with another robot.
  Byte fresh_chance = 180;  ///< In 256ths: the chance that crossing an edge that nobody crosses costs 1.
  Byte used_chance = 32;    ///< The same for the other edges.
  Byte wall_jitter = 2;     ///< A wall costs a random amount up to this, at most 3.
  Byte move = move_price;
  bool is_hasty = false;  ///< A robot whose route has no move first looks for one with none within runs.
};

struct PricingJob {
  Prices prices;
  int halvings;          ///< Of all prices, for a robot whose cost would not fit in a byte.
  const Byte* closed;    ///< By edge: `unreachable` where a wall stands whatever the routes are, else 0.
  const Byte* new_wall;  ///< By edge: what the first robot to stop there pays.
  const Byte* toll;      ///< By edge: what every robot that crosses it pays.
  const Byte* crossers;  ///< By edge: the robots that need it open.
  const Byte* stoppers;  ///< By edge: the robots that need it walled.
  const Byte* history;   ///< By edge, then by cell: what past conflicts add to `prices`.
  const Byte* noise;     ///< Random bytes, two for each edge.
};

inline constexpr Bytes<lane_count> first_column = [] {
  Bytes<lane_count> bytes{};
  bytes[0] = bytes[stride] = 255;
  return bytes;
}();

template <class Lanes>
void set_prices(const PricingJob& given, PriceBoards& boards) {
  // A copy, since a store of bytes could change anything that is not local.
  const PricingJob job = given;
  const Lanes zero = Lanes::all(0);
  const Lanes one = Lanes::all(1);
  const Lanes any = Lanes::all(255);
  const Lanes seven = Lanes::all(7);
  const auto times = [&](Lanes few, Lanes price) {
    const Lanes twice = price + price;
    return only_where(few, one, price) + only_where(few, Lanes::all(2), twice) +
           only_where(few, Lanes::all(4), twice + twice);
  };
  const auto scaled = [halvings = job.halvings](Lanes price) {
    for (int i = 0; i < halvings; ++i) price = halved(price);
    return price;
  };
  const Lanes edge_price = Lanes::all(job.prices.edge);
  const Lanes fresh_chance = Lanes::all(job.prices.fresh_chance);
  const Lanes used_chance = Lanes::all(job.prices.used_chance);
  const Lanes jitter = Lanes::all(job.prices.wall_jitter);

  // An edge has the same prices from both sides. Those seen from below and from the right are the same
  // bytes one row or column on, with the border in the first.
  for (const Direction forward : {down, right}) {
    Lanes last_crossing = any;
    Lanes last_wall = zero;
    for (Cell cell = 0; cell < max_cells; cell += Lanes::width) {
      const int edge = edge_of(cell, forward);
      const Lanes crossers = min(Lanes::load(job.crossers + edge), seven);
      const Lanes stoppers = min(Lanes::load(job.stoppers + edge), seven);
      const Lanes closed = Lanes::load(job.closed + edge);
      const Lanes price = Lanes::load(job.history + edge) + edge_price;
      const Lanes chance =
          fresh_chance - only_where(crossers, seven, any) + only_where(crossers, seven, used_chance);
      const Lanes trifle = min(chance - Lanes::load(job.noise + edge), one);
      const Lanes extra = min(Lanes::load(job.noise + edge_count + edge) & Lanes::all(3), jitter) +
                          (Lanes::load(job.new_wall + edge) - only_where(stoppers, seven, any));
      const Lanes crossing = scaled(times(stoppers, price) + trifle + Lanes::load(job.toll + edge)) + closed;
      const Lanes wall = scaled(times(crossers, price) + extra);
      crossing.store(&boards.enter[opposite(forward)][cell]);
      wall.store(&boards.stop[forward][cell]);
      if (forward == down) {
        from_above(last_crossing, crossing).store(&boards.enter[down][cell]);
        from_above(last_wall, wall).store(&boards.stop[up][cell]);
      } else {
        (from_left(crossing) + Lanes::load(first_column.data())).store(&boards.enter[right][cell]);
        (from_left(wall) - Lanes::load(first_column.data())).store(&boards.stop[left][cell]);
      }
      last_crossing = crossing;
      last_wall = wall;
    }
  }
  for (Cell cell = 0; cell < max_cells; cell += Lanes::width) {
    scaled(Lanes::load(job.history + edge_count + cell) + Lanes::all(job.prices.cell))
        .store(&boards.touch[cell]);
  }
  boards.move = static_cast<Byte>(job.prices.move >> job.halvings);
}

}  // namespace drover::detail
