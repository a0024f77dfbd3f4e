#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "strategies/base/route.hpp"

namespace drover::detail {

/// Lists what a route needs of the edges, each edge once.
class EdgeLedger {
 public:
  /// Fills in the route's edges and moves from its slots. Returns an edge that it needs both open and
  /// walled, or 0, which is no edge of the board.
  Edge derive(Route& route, const std::vector<Step>& steps) {
    crossings_.resize(2 * route.slots.size() + 1);
    stops_.resize(route.slots.size() + 1);
    const std::uint32_t crossed = stamp_ += 2;
    const std::uint32_t walled = crossed + 1;
    Edge* crossing = crossings_.data();
    Edge* stop = stops_.data();
    const auto cross = [&](Edge edge) {
      if (std::exchange(uses_[edge], crossed) != crossed) *crossing++ = edge;
    };
    int moves = 0;
    const auto note_move = [&](const Slot& slot) {
      if (slot.from == slot.to) return;
      cross(edge_of(slot.from, direction_between(slot.from, slot.to)));
      ++moves;
    };
    const Slot* const slots = route.slots.data();
    note_move(slots[0]);
    Edge last_stop = 0;
    for (std::size_t t = 1, end = route.slots.size(); t < end; ++t) {
      const Edge edge = edge_of(slots[t - 1].to, steps[t - 1].direction);
      if (slots[t].arrival == Arrival::moved) {
        cross(edge);
      } else if (slots[t].arrival == Arrival::stopped && edge != last_stop) {
        *stop++ = last_stop = edge;
      }
      note_move(slots[t]);
    }
    route.moves = moves;
    route.reserve(route.slots.size());
    route.crossings.assign(crossings_.data(), crossing);
    route.stops.clear();
    Edge contradiction = 0;
    for (const Edge edge : std::span(stops_.data(), stop)) {
      const std::uint32_t use = std::exchange(uses_[edge], walled);
      if (use != walled) route.stops.push_back(edge);
      if (use == crossed) contradiction = edge;
    }
    return contradiction;
  }

 private:
  std::vector<Edge> crossings_;
  std::vector<Edge> stops_;
  std::array<std::uint32_t, edge_count> uses_{};
  std::uint32_t stamp_ = 0;
};

}  // namespace drover::detail
