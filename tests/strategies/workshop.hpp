#pragma once

#include <memory>
#include <utility>

#include "core/generator.hpp"
#include "core/simulator.hpp"
#include "strategies/base/ranking.hpp"
#include "strategies/routing/ejection_chain.hpp"
#include "strategies/routing/negotiation.hpp"
#include "strategies/scheduling/shape.hpp"

namespace drover::test {

/// An instance with all that a primitive is given, and ample budget.
struct Workshop {
  explicit Workshop(Instance given, int groups = 1, std::int64_t work = 200'000)
      : instance(std::move(given)),
        context(instance, Budget::of_work(work), 1),
        setting{{}, {}, WallHints(instance.side())} {
    for (int robot = 0; robot < instance.robot_count(); ++robot) {
      setting.groups.push_back(robot % groups);
      setting.order.push_back(robot);
    }
  }

  /// A double spiral for each group.
  Schedule schedule(int slack = 1) {
    return sized(context, {{up, 1}, {left, 1}, {down, 1}, {right, 1}, {down, 1}, {left, 1}, {up, 1}},
                 setting.groups, slack);
  }

  std::unique_ptr<Routing> routing(const detail::Kernel& kernel = detail::default_kernel()) {
    auto started = std::make_unique<Routing>(context, setting, kernel);
    started->start(schedule());
    return started;
  }

  /// Returns whether it became consistent.
  bool settle(Routing& routed) {
    return detail::Negotiation(context, routed).settle({}, Allotment(context, 0.2));
  }

  /// The judge's score for a draft as it stands, with nobody walked home.
  int score(const Draft& draft) const { return judge(instance, detail::plan_of(instance, draft)).score; }

  Instance instance;
  Context context;
  Setting setting;
};

}  // namespace drover::test
