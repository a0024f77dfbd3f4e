#pragma once

#include <string_view>
#include <vector>

#include "core/plan.hpp"
#include "strategies/context.hpp"
#include "strategies/strategy.hpp"

namespace drover {

struct SolverKind {
  static constexpr std::string_view name = "solver";
};
struct GroupingKind {
  static constexpr std::string_view name = "grouping";
};
struct OrderKind {
  static constexpr std::string_view name = "order";
};

/// The root of a pipeline.
using Solver = Strategy<SolverKind, Plan(Context&)>;

/// Gives each robot's group.
using Grouping = Strategy<GroupingKind, std::vector<int>(Context&)>;

/// Lists all robots in the order in which they are routed.
using Order = Strategy<OrderKind, std::vector<int>(Context&)>;

}  // namespace drover
