#pragma once

#include <algorithm>
#include <limits>
#include <memory>

#include "strategies/base/kinds.hpp"
#include "strategies/routing/negotiation.hpp"

namespace drover::detail {

/// Negotiates for `share` of what is left, of which the part `settling` goes to pricing the last conflicts
/// out. `rules_for(routing, features)` is asked before each round.
template <class RulesFor>
Routed negotiated_routes(Context& context, const Setting& setting, const Schedule& schedule, Fixed settling,
                         Fixed share, RulesFor rules_for) {
  constexpr int no_plan = std::numeric_limits<int>::max();
  const auto routing = std::make_unique<Routing>(context, setting);
  routing->start(schedule);
  Negotiation negotiation(context, *routing);
  Routed best{routing->draft(), no_plan};
  const auto keep_if_best = [&] {
    if (routing->length() >= best.score || !routing->is_consistent()) return;
    best = {routing->snapshot(), routing->length()};
    routing->offer_if_better();
  };
  RoundRules rules;
  {
    const Allotment whole(context, std::min(share, share_before_settling(context, 1)));
    for (const Allotment open(context, 1 - settling); !open.is_over(); keep_if_best()) {
      rules = rules_for(*routing, open.features());
      negotiation.round(rules, open);
    }
    negotiation.settle(rules, Allotment(context, 1));
  }
  // A plan matters more than the shares of those that would improve it.
  if (best.score == no_plan && !negotiation.settle(rules, Allotment(context, 1))) negotiation.force();
  keep_if_best();
  if (best.score == no_plan) best = {routing->snapshot(), offer(context, routing->draft())};
  return best;
}

}  // namespace drover::detail
