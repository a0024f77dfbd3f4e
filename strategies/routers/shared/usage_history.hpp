#pragma once

#include <algorithm>
#include <vector>

#include "strategies/routing/routing.hpp"

namespace drover::detail {

/// For each edge, how much of the recent past it has been crossed, and how much it has been a wall. Tolls
/// against both uses outlast the routes that formed them, so the board sets into ways and walls that have
/// suited many routes, and not only the present ones.
class UsageHistory {
 public:
  /// Moves the averages toward the present traffic by `weight`, from 0 to 1.
  void observe(const Traffic& traffic, Fixed weight) {
    const auto follow = [weight](int& average, Byte users) {
      average += static_cast<int>(weight.of((users > 0 ? full : 0) - average));
    };
    for (int edge = 0; edge < edge_count; ++edge) {
      follow(open_[edge], traffic.crossers[edge]);
      follow(walled_[edge], traffic.stoppers[edge]);
    }
  }

  /// The tolls are in moves, for an edge that has always been used the other way.
  void levy(Fixed crossing_toll, Fixed wall_toll, RouteSearch& search, Random& random) const {
    const std::int64_t crossing = crossing_toll.of(move_price * 256);
    const std::int64_t wall = wall_toll.of(move_price * 256);
    for (int edge = 0; edge < edge_count; ++edge) {
      const int dither = random.below(256);
      search.set_tolls(static_cast<Edge>(edge),
                       static_cast<int>((crossing * walled_[edge] / full + dither) >> 8),
                       static_cast<int>((wall * open_[edge] / full + dither) >> 8));
    }
  }

 private:
  static constexpr int full = 1 << 20;

  std::vector<int> open_ = std::vector<int>(edge_count);
  std::vector<int> walled_ = std::vector<int>(edge_count);
};

}  // namespace drover::detail
