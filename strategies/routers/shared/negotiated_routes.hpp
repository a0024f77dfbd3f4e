#pragma once

#include <algorithm>
#include <memory>
#include <optional>

#include "strategies/base/kinds.hpp"
#include "strategies/routing/negotiation.hpp"

namespace drover::detail {

/// Negotiates for `share` of what is left, of which the part `settling` goes to pricing the last conflicts
/// out. `rules_for(routing, features)` is asked before each round.
template <class RulesFor>
Routed negotiated_routes(Context& context, const Setting& setting, const Schedule& schedule, Fixed settling,
                         Fixed share, RulesFor rules_for) {
  const auto routing = std::make_unique<Routing>(context, setting);
  routing->start(schedule);
  Negotiation negotiation(context, *routing);
  std::optional<Draft> best;
  const auto keep_if_best = [&] {
    if ((best && routing->length() >= best->length()) || !routing->is_consistent()) return;
    best = routing->draft();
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
  if (!best && !negotiation.settle(rules, Allotment(context, 1))) negotiation.force();
  keep_if_best();
  return best ? Routed{*best, best->length()} : Routed{routing->draft(), offer(context, routing->draft())};
}

}  // namespace drover::detail
