#pragma once

#include <algorithm>

#include "strategies/base/kinds.hpp"
#include "strategies/routers/shared/negotiated_routes.hpp"
#include "strategies/routers/shared/negotiation_terms.hpp"
#include "strategies/routers/shared/usage_history.hpp"

namespace drover::primitives {

inline Router reinforce(const ProgressNumber& crossing_toll, const ProgressNumber& wall_toll,
                        const Number& memory, const TurnNumber& edge_price, const TurnNumber& cell_price,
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
    constexpr Fixed shortest_interval = 0.001;
    const Features& features = context.features;
    detail::UsageHistory usage;
    Fixed observed_at;
    const auto rules_for = [&](Routing& routing, const Features& now) {
      if (now.spent - observed_at >= shortest_interval) {
        usage.observe(routing.traffic(), std::min<Fixed>(1, (now.spent - observed_at) / memory(features)));
        usage.levy(crossing_toll(now) * now.spent, wall_toll(now) * now.spent, routing.route_search(),
                   context.random);
        context.budget.charge(12'000);
        observed_at = now.spent;
      }
      return terms.at(now);
    };
    return detail::negotiated_routes(context, setting, schedule, settling(features), share(features),
                                     rules_for);
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration reinforce_declaration = declare(
    "reinforce", reinforce,
    "As `negotiate`, but edges form habits: a route pays a toll to cross an edge that has lately been a "
    "wall, "
    "or to wall one that has been crossed. Tolls rise from nothing to the given ones. Prices are in moves.",
    detail::negotiation_parameters(
        {.edge_price = "cool(0.05, 0.11)",
         .cell_price = "cool(0.05, 0.1)",
         .edge_lesson = "0.012",
         .cell_lesson = "0.017",
         .forgetting = "cool(0.03, 0.005)",
         .unrest = "0.05",
         .noise = "0.3",
         .settling = "0.1",
         .share = "0.6"},
        {number("crossing_toll", "For crossing an edge that has always been a wall.", "0.25",
                {0.02, 1, Scale::logarithmic}),
         number("wall_toll", "For a new wall on an edge that has always been crossed.", "0.25",
                {0.02, 1, Scale::logarithmic}),
         number("memory", "How far back habits reach, as a part of the negotiation.", "0.2",
                {0.01, 2, Scale::logarithmic})}));
#endif

}  // namespace drover::primitives
