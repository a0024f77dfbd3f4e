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
                                       .edge_lesson = edge_lesson,
                                       .cell_lesson = cell_lesson,
                                       .forgetting = forgetting,
                                       .unrest = unrest,
                                       .noise = noise,
                                       .haste = haste};
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    const auto rules_for = [&](const Routing& /*routing*/, const Features& now) { return terms.at(now); };
    return detail::negotiated_routes(context, setting, schedule, settling(context.features),
                                     share(context.features), rules_for);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration negotiate_declaration = declare(
    "negotiate", negotiate,
    "Gives every robot a route at once, conflicts and all, and lets them take turns to find their cheapest "
    "while conflicts grow dearer. The places of lasting conflicts grow dearer still. Prices are in moves.",
    detail::negotiation_parameters({.edge_price = "0.1 + 0.17 * spent * spent",
                                    .cell_price = "0.045 + 0.05 * spent * spent",
                                    .edge_lesson = "0.007",
                                    .cell_lesson = "0.02",
                                    .forgetting = "cool(0.025, 0.005)",
                                    .unrest = "0.1",
                                    .noise = "0.27",
                                    .settling = "0.15",
                                    .share = "0.5"}));
#endif

}  // namespace drover::primitives
