#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/improvers/shared/improving.hpp"
#include "strategies/improvers/shared/parameters.hpp"

namespace drover::primitives {

inline Improver regroup(const Picker& pick, const ProgressNumber& heat, const Number& share) {
  return [=](Context& context, Draft& draft) {
    const int groups = group_count(draft.setting.groups);
    const Allotment allotment(context, groups > 1 ? share(context.features) : 0);
    if (const auto routing = consistent_routing(context, draft, allotment)) {
      detail::EjectionChain chain(context, *routing);
      while (routing->moves() > 0 && !allotment.is_over()) {
        const Pick picked = pick(context, *routing);
        const int old_group = routing->draft().setting.groups[picked.first];
        routing->set_group(picked.first, (old_group + context.random.between(1, groups - 1)) % groups);
        const int allowed = detail::allowed_by(heat(allotment.features()), routing->moves(), context.random);
        if (!chain.attempt(picked, allowed, {})) routing->set_group(picked.first, old_group);
        keep_if_shorter(context, *routing, draft);
        context.budget.charge(2'500);
      }
    }
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration regroup_declaration =
    declare("regroup", regroup,
            "Moves a robot to a random other group and re-routes it by an ejection chain; simulated "
            "annealing accepts or undoes the change. With one group it does nothing.",
            {part("pick", "Picks the robot that changes its group.", "costliest()"), detail::heat_parameter(),
             share_parameter("0.3")});
#endif

}  // namespace drover::primitives
