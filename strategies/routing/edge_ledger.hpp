#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "strategies/base/route.hpp"

namespace drover::detail {

/// Lists what a route needs of the edges, each edge once.
class EdgeLedger {
 public:
  /// Fills in the route's edges and moves from its slots. Returns an edge that it needs both open and
  /// walled, or 0, which is no edge of the board.
  Edge derive(Route& route, const std::vector<Step>& steps) {
    // First all uses, written down whether or not they count, which spares the branches.
    crossings_.resize(2 * route.slots.size() + 1);
    stops_.resize(route.slots.size() + 1);
    Edge* crossing = crossings_.data();
    Edge* stop = stops_.data();
    const Step* step = steps.data();
    Slot before = route.slots[0];
    int moves = 0;
    const auto note_move = [&](Slot slot) {
      if (slot.from == slot.to) return;
      *crossing++ = edge_of(slot.from, direction_between(slot.from, slot.to));
      ++moves;
    };
    note_move(before);
    for (const Slot slot : std::span(route.slots).subspan(1)) {
      *crossing = *stop = edge_of(before.to, (step++)->direction);
      crossing += slot.arrival == Arrival::moved ? 1 : 0;
      stop += slot.arrival == Arrival::stopped && (stop == stops_.data() || stop[-1] != *stop) ? 1 : 0;
      note_move(slot);
      before = slot;
    }
    route.moves = moves;
    route.reserve(route.slots.size());
    stamp_ += 2;
    keep_distinct(crossings_.data(), crossing, stamp_, route.crossings);
    return keep_distinct(stops_.data(), stop, stamp_ + 1, route.stops);
  }

 private:
  /// Stamps the edges with `use`, and returns one that had the stamp before it.
  Edge keep_distinct(Edge* first, const Edge* last, std::uint32_t use, std::vector<Edge>& distinct) {
    Edge contradiction = 0;
    Edge* kept = first;
    for (const Edge* next = first; next != last; ++next) {
      const Edge edge = *kept = *next;
      kept += uses_[edge] != use ? 1 : 0;
      contradiction = uses_[edge] + 1 == use ? edge : contradiction;
      uses_[edge] = use;
    }
    distinct.assign(first, kept);
    return contradiction;
  }

  std::vector<Edge> crossings_;
  std::vector<Edge> stops_;
  std::array<std::uint32_t, edge_count> uses_{};
  std::uint32_t stamp_ = 0;
};

}  // namespace drover::detail
