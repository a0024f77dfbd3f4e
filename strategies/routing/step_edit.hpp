#pragma once

#include <array>

#include "strategies/base/draft.hpp"
#include "strategies/routing/edge_ledger.hpp"

// Changes to a draft's steps that keep the routes. Robots for which that cannot work lose theirs or are left
// in conflict.
namespace drover::detail {

/// Drops step `t`, and with it time step `t + 1`.
inline void drop_step(Draft& draft, int t, EdgeLedger& ledger) {
  draft.steps.erase(draft.steps.begin() + t);
  for (Route& route : draft.routes) {
    if (!route.exists()) continue;
    Slot& before = route.slots[t];
    const Slot after = route.slots[t + 1];
    // The two time steps become one, in which the robot can make one move.
    const int moves = manhattan(before.from, before.to) + manhattan(before.to, after.from) +
                      manhattan(after.from, after.to);
    if (moves > 1) {
      route.clear();
      continue;
    }
    before.to = after.to;
    route.slots.erase(route.slots.begin() + t + 1);
    ledger.derive(route, draft.steps);
  }
}

/// Puts a step after time step `t`. Its group stays where it is, behind another robot or a wall.
inline void add_step(Draft& draft, int t, Step step, EdgeLedger& ledger) {
  draft.steps.insert(draft.steps.begin() + t, step);
  std::array<bool, max_cells + 2 * stride> taken{};
  for (const Route& route : draft.routes) {
    if (route.exists()) taken[stride + route.slots[t].to] = true;
  }
  for (std::size_t robot = 0; robot < draft.routes.size(); ++robot) {
    Route& route = draft.routes[robot];
    if (!route.exists()) continue;
    const std::int16_t cell = route.slots[t].to;
    Arrival arrival = taken[stride + neighbour(cell, step.direction)] ? Arrival::leaned : Arrival::stopped;
    if (draft.setting.groups[robot] != step.group) arrival = Arrival::rested;
    route.slots.insert(route.slots.begin() + t + 1, {cell, cell, arrival});
    if (ledger.derive(route, draft.steps) != 0) route.clear();
  }
}

}  // namespace drover::detail
