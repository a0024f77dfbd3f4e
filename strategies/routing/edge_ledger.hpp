#pragma once

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "strategies/base/route.hpp"

namespace drover::detail {

/// A route's edges with their repeats, noted from its end to its start.
struct Trail {
  Edge* crossings = nullptr;  ///< The one that was noted last.
  Edge* stops = nullptr;
  int moves = 0;

  void cross(Edge edge) { *--crossings = edge; }
  void stop(Edge edge) { *--stops = edge; }

  /// The individual move of a time step, if it has one.
  void move(Cell from, Cell to) {
    if (from == to) return;
    cross(edge_of(from, direction_between(from, to)));
    ++moves;
  }
};

/// Lists what a route needs of the edges, each edge once.
class EdgeLedger {
 public:
  /// An empty one, with room for a route of so many time steps. It is valid until the next.
  Trail trail(std::size_t slot_count) {
    crossings_.resize(2 * slot_count);
    stops_.resize(slot_count);
    return {crossings_.data() + crossings_.size(), stops_.data() + stops_.size()};
  }

  /// Fills in the route's edges and moves from its trail. Returns an edge that it needs both open and walled,
  /// or 0, which is no edge of the board.
  Edge enter(Route& route, const Trail& trail) {
    route.moves = trail.moves;
    route.reserve(route.slots.size());
    Edge* const stops_end = stops_.data() + stops_.size();
    keep_firsts(trail.crossings, crossings_.data() + crossings_.size(), route.crossings);
    Edge contradiction = 0;
    for (const Edge* edge = trail.stops; edge != stops_end; ++edge) {
      if (stamps_[*edge] == stamp_) contradiction = *edge;
    }
    keep_firsts(trail.stops, stops_end, route.stops);
    return contradiction;
  }

  /// The same from its time steps.
  Edge derive(Route& route, const std::vector<Step>& steps) {
    Trail noted = trail(route.slots.size());
    for (std::size_t t = route.slots.size() - 1; t > 0; --t) {
      const Slot slot = route.slots[t];
      const Edge edge = edge_of(route.slots[t - 1].to, steps[t - 1].direction);
      noted.move(slot.from, slot.to);
      if (slot.arrival == Arrival::moved) noted.cross(edge);
      if (slot.arrival == Arrival::stopped) noted.stop(edge);
    }
    noted.move(route.slots[0].from, route.slots[0].to);
    return enter(route, noted);
  }

 private:
  /// Gives the edges a new stamp, and lists each once.
  void keep_firsts(Edge* begin, const Edge* end, std::vector<Edge>& firsts) {
    const std::uint32_t stamp = ++stamp_;
    Edge* kept = begin;
    for (const Edge* next = begin; next != end; ++next) {
      const Edge edge = *kept = *next;
      kept += int{std::exchange(stamps_[edge], stamp) != stamp};
    }
    firsts.assign(begin, kept);
  }

  std::vector<Edge> crossings_;
  std::vector<Edge> stops_;
  std::array<std::uint32_t, edge_count> stamps_{};
  std::uint32_t stamp_ = 0;
};

}  // namespace drover::detail
