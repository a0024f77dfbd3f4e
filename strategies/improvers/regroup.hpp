#pragma once

#include "strategies/engine/improving.hpp"
#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Improver regroup(const Picker& pick, const ProgressNumber& heat, const Number& share) {
  return [=](Context& context, Draft& draft) {
    const int groups = group_count(draft.setting.groups);
    const Allotment allotment(context, groups > 1 ? share(context.features) : 0);
    if (const auto routing = consistent_routing(context, draft, allotment)) {
      Chain chain(context, *routing);
      while (routing->moves() > 0 && !allotment.is_over()) {
        const Pick picked = pick(context, *routing);
        const int old_group = routing->draft().setting.groups[picked.first];
        routing->set_group(picked.first, (old_group + context.random.between(1, groups - 1)) % groups);
        const int allowed = allowed_by(heat(allotment.features()), routing->moves(), context.random);
        if (!chain.attempt(picked, allowed, {})) routing->set_group(picked.first, old_group);
        keep_if_shorter(context, *routing, draft);
      }
    }
    context.end_stage("regroup");
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration regroup_declaration =
    declare("regroup", regroup,
            "Moves a robot to another group where that group's commands suit it better, re-routing it and "
            "those that it evicts. With one group it does nothing.",
            {part("pick", "Who tries another group.", "costliest()"),
             number("heat", "The mean of the extra commands that a change may cost.", "cool(0.25, 0.15)",
                    {0.02, 3, Scale::logarithmic}),
             number("share", "Of the budget that is left.", "0.3", {0, 1})});
#endif

}  // namespace drover::primitives
