#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "strategies/engine/route.hpp"

namespace drover::detail {

/// Lists what a route needs of the edges, each edge once.
class EdgeLedger {
 public:
  /// Fills in the route's edges and moves from its slots. Returns an edge that it needs both open and
  /// walled, or 0, which is no edge of the board.
  Edge derive(Route& route, const std::vector<Step>& steps) {
    const std::uint32_t open = stamp_ += 2;
    const std::uint32_t walled = open + 1;
    Edge contradiction = 0;
    route.crossings.clear();
    route.stops.clear();
    route.moves = 0;
    const auto note = [&](Edge edge, std::uint32_t use, std::vector<Edge>& list) {
      if (uses_[edge] == use) return;
      if (uses_[edge] == (use ^ 1)) contradiction = edge;
      uses_[edge] = use;
      list.push_back(edge);
    };
    for (std::size_t t = 0; t < route.slots.size(); ++t) {
      const Slot slot = route.slots[t];
      if (t > 0 && slot.arrival == Arrival::moved) {
        note(edge_of(slot.from, opposite(steps[t - 1].direction)), open, route.crossings);
      } else if (slot.arrival == Arrival::stopped) {
        note(edge_of(slot.from, steps[t - 1].direction), walled, route.stops);
      }
      if (slot.from != slot.to) {
        note(edge_of(slot.from, direction_between(slot.from, slot.to)), open, route.crossings);
        ++route.moves;
      }
    }
    return contradiction;
  }

 private:
  std::array<std::uint32_t, edge_count> uses_{};
  std::uint32_t stamp_ = 0;
};

}  // namespace drover::detail
