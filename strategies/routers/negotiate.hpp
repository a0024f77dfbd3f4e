#pragma once

#include "strategies/engine/negotiated_routes.hpp"
#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Router negotiate(const ProgressNumber& edge_price, const ProgressNumber& cell_price,
                        const ProgressNumber& edge_lesson, const ProgressNumber& cell_lesson,
                        const ProgressNumber& forgetting, const ProgressNumber& unrest,
                        const ProgressNumber& noise, const Number& settling, const Number& share) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    const auto rules_for = [&](const Routing& /*routing*/, const Features& now) {
      return RoundRules{edge_price(now), cell_price(now), edge_lesson(now), cell_lesson(now),
                        forgetting(now), unrest(now),     noise(now)};
    };
    return detail::negotiated_routes(context, setting, schedule, settling(context.features),
                                     share(context.features), rules_for);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration negotiate_declaration = declare(
    "negotiate", negotiate,
    "Gives every robot a route at once, conflicts and all, and lets them take turns to find their cheapest "
    "while conflicts grow dearer. The places of lasting conflicts grow dearer still. Prices are in moves.",
    {number("edge_price", "For each robot that needs an edge the other way.", "0.1 + 0.17 * spent * spent",
            {0.01, 2, Scale::logarithmic}),
     number("cell_price", "For each slot in a cell with another robot.", "0.045 + 0.05 * spent * spent",
            {0.01, 2, Scale::logarithmic}),
     number("edge_lesson", "What a conflict adds to the price of its edge.", "0.007",
            {0.001, 0.5, Scale::logarithmic}),
     number("cell_lesson", "What a conflict adds to the price of its cell.", "0.02",
            {0.001, 0.5, Scale::logarithmic}),
     number("forgetting", "The share of those additions that is forgotten in a round.", "cool(0.025, 0.005)",
            {0.001, 0.25, Scale::logarithmic}),
     number("unrest", "The chance that a robot with no conflict and no move takes its turn.", "0.1", {0, 1}),
     number("noise", "The chance that a route pays a 24th of a move to cross an edge that nobody crosses.",
            "0.27", {0, 1}),
     number("settling", "The part of the share that is kept for pricing the last conflicts out.", "0.15",
            {0.02, 0.9}),
     number("share", "Of the budget that is left.", "0.5", {0, 1})});
#endif

}  // namespace drover::primitives
