#pragma once

#include <string_view>
#include <vector>

#include "core/plan.hpp"
#include "strategies/base/context.hpp"
#include "strategies/base/draft.hpp"
#include "strategies/base/robot_set.hpp"
#include "strategies/base/schedule.hpp"
#include "strategies/base/strategy.hpp"

namespace drover {

class Routing;  // In strategies/routing/routing.hpp; only pickers look into it.

struct SolverKind {
  static constexpr std::string_view name = "solver";
};
struct GroupingKind {
  static constexpr std::string_view name = "grouping";
};
struct OrderKind {
  static constexpr std::string_view name = "order";
};
struct SchedulerKind {
  static constexpr std::string_view name = "schedule";
};
struct WallTemplateKind {
  static constexpr std::string_view name = "walls";
};
struct RouterKind {
  static constexpr std::string_view name = "router";
};
struct PickerKind {
  static constexpr std::string_view name = "picker";
};
struct ImproverKind {
  static constexpr std::string_view name = "improver";
};

/// The root of a pipeline.
using Solver = Strategy<SolverKind, Plan(Context&)>;

/// Gives each robot's group, as any numbers that are not negative.
using Grouping = Strategy<GroupingKind, Groups(Context&)>;

/// Lists all robots in the order in which they are routed.
using Order = Strategy<OrderKind, std::vector<int>(Context&)>;

/// Proposes at least one schedule for the setting's groups, the most promising first.
using Scheduler = Strategy<SchedulerKind, std::vector<Schedule>(Context&, const Setting&)>;

/// Says where walls should stand for a schedule.
using WallTemplate = Strategy<WallTemplateKind, WallHints(Context&, const Setting&, const Schedule&)>;

/// Routes the robots along a schedule, within the enclosing time slice, and offers the plan.
using Router = Strategy<RouterKind, Routed(Context&, const Setting&, const Schedule&)>;

/// Chooses the robots to take out of a consistent routing.
using Picker = Strategy<PickerKind, Pick(Context&, const Routing&)>;

/// Works on the draft, and offers the plans that it finds.
using Improver = Strategy<ImproverKind, void(Context&, Draft&)>;

}  // namespace drover
