#pragma once

#include <vector>

#include "strategies/base/route.hpp"
#include "strategies/base/setting.hpp"

namespace drover {

/// A plan in the making, which a router starts and improvers work on. Routes may be missing or in conflict.
struct Draft {
  Setting setting;
  std::vector<Step> steps;
  std::vector<Route> routes;

  /// The number of commands.
  int length() const {
    int commands = 0;
    for (const Step& step : steps) commands += step.is_idle() ? 0 : 1;
    for (const Route& route : routes) commands += route.moves;
    return commands;
  }
};

/// What a router made, and the score that it offered for it.
struct Routed {
  Draft draft;
  int score = 0;
};

}  // namespace drover
