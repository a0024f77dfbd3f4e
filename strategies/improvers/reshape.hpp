#pragma once

#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/improvers/shared/improving.hpp"
#include "strategies/improvers/shared/parameters.hpp"
#include "strategies/routing/step_edit.hpp"

namespace drover::detail {

inline void edit_steps(Draft& draft, EdgeLedger& ledger, Random& random) {
  const auto last_of_a_run = [&] {
    std::vector<int> ends;
    for (int t = 0; t + 1 < std::ssize(draft.steps); ++t) {
      if (draft.steps[t] != draft.steps[t + 1] && !draft.steps[t].is_idle()) ends.push_back(t);
    }
    return ends.empty() ? -1 : random.pick(ends);
  };
  const int kind = random.below(3);
  if (const int t = last_of_a_run(); t >= 0 && kind != 0 && std::ssize(draft.steps) < max_steps)
    add_step(draft, t + 1, draft.steps[t], ledger);
  if (const int t = last_of_a_run(); t >= 0 && kind != 1) drop_step(draft, t, ledger);
}

/// Re-routes the robots that are not settled. It gives up where the plan would end up well over `allowed`.
inline bool mend(Routing& routing, EjectionChain& chain, int allowed) {
  constexpr int most_disturbed = 12;
  constexpr int leeway = 2;
  Pick pick;
  for (int robot = 0; robot < routing.robot_count(); ++robot) {
    if (!routing.is_settled(robot)) pick.others.insert(robot);
  }
  if (pick.others.empty()) return true;
  if (pick.others.size() > most_disturbed) return false;
  pick.first = pick.others.first();
  ChainRules rules;
  rules.most_waiting = most_disturbed + 4;
  return chain.attempt(pick, allowed + leeway - (routing.length() - routing.moves()), rules);
}

}  // namespace drover::detail

namespace drover::primitives {

inline Improver reshape(const ProgressNumber& heat, const Number& chains, const Number& share) {
  return [=](Context& context, Draft& draft) {
    const Allotment allotment(context, share(context.features));
    if (const auto routing = consistent_routing(context, draft, allotment)) {
      detail::EjectionChain chain(context, *routing);
      detail::EdgeLedger ledger;
      Draft current = draft;
      Draft changed = draft;
      while (!allotment.is_over()) {
        changed = current;
        detail::edit_steps(changed, ledger, context.random);
        routing->exchange(changed);
        context.budget.charge(40 * routing->robot_count());
        const int allowed = detail::allowed_by(heat(allotment.features()), current.length(), context.random);
        if (!detail::mend(*routing, chain, allowed)) continue;
        for (int rest = chains(context.features).rounded(); rest > 0 && routing->moves() > 0; --rest) {
          int robot = context.random.below(routing->robot_count());
          while (routing->route(robot).moves == 0) robot = (robot + 1) % routing->robot_count();
          chain.attempt({robot}, routing->moves(), {});
        }
        if (routing->length() > allowed) continue;
        current = routing->draft();
        keep_if_shorter(context, *routing, draft);
      }
    }
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration reshape_declaration = declare(
    "reshape", reshape,
    "Anneals the schedule while the routes are kept: drops a step at the end of a run, adds one, or "
    "both, and re-routes only the robots that this disturbs.",
    {detail::heat_parameter(),
     number("chains",
            "The number of ejection chains tried after each change, on robots that have individual moves.",
            "8", {0, 100, Scale::integer}),
     share_parameter("0.3")});
#endif

}  // namespace drover::primitives
