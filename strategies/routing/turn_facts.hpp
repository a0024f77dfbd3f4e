#pragma once

#include "strategies/routing/routing.hpp"

namespace drover {

/// A robot that is about to be routed, with the state of the routing: what a `TurnNumber` reads.
struct TurnFacts {
  /// They are valid while this object is.
  Features features(Fixed spent) const {
    Features now = routing.features(robot);
    now.spent = spent;
    now.of.turn = this;
    context.budget.charge(20);
    return now;
  }

  Context& context;
  const Routing& routing;
  int robot = 0;
  int conflicts_left = 0;
  int own_conflicts = 0;
  int chain_length = 0;
};

namespace detail {

/// What a route pays for conflicts, in moves.
struct TurnPrices {
  TurnNumber edge;
  TurnNumber cell;
};

}  // namespace detail
}  // namespace drover
