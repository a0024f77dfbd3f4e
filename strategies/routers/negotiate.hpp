#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/routers/shared/negotiated_routes.hpp"
#include "strategies/routers/shared/negotiation_terms.hpp"

namespace drover::primitives {

inline Router negotiate(const TurnNumber& edge_price, const TurnNumber& cell_price,
                        const ProgressNumber& edge_lesson, const ProgressNumber& cell_lesson,
                        const ProgressNumber& forgetting, const ProgressNumber& unrest,
                        const ProgressNumber& noise, const Number& settling, const Number& share,
                        const TurnNumber& priority = Fixed(0),
                        const ProgressNumber& pressure = &detail::usual_pressure,
                        const ProgressNumber& haste = Fixed(0.75)) {
  const detail::NegotiationTerms terms{.formulas = {{edge_price, cell_price}, priority, pressure},
                                       .edge_history = edge_lesson,
                                       .cell_history = cell_lesson,
                                       .history_decay = forgetting,
                                       .rip_up_rate = unrest,
                                       .noise = noise,
                                       .haste = haste};
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    const auto rules_for = [&](const Routing& /*routing*/, const Features& now) { return terms.at(now); };
    return detail::negotiated_routes(context, setting, schedule, settling(context.features),
                                     share(context.features), rules_for);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration negotiate_declaration =
    declare("negotiate", negotiate,
            "Negotiated congestion: gives every robot a route, conflicts allowed, then rips up and re-routes "
            "them in rounds. Conflicts grow dearer as time passes, most of all where they keep occurring, "
            "until none is left.",
            detail::negotiation_parameters({.edge_price = "0.1 + 0.17 * spent * spent",
                                            .cell_price = "0.045 + 0.05 * spent * spent",
                                            .edge_history = "0.007",
                                            .cell_history = "0.02",
                                            .history_decay = "cool(0.025, 0.005)",
                                            .rip_up_rate = "0.1",
                                            .noise = "0.27",
                                            .settling = "0.15",
                                            .share = "0.5"}));
#endif

}  // namespace drover::primitives
