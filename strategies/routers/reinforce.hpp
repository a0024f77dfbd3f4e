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
                                       .edge_history = edge_lesson,
                                       .cell_history = cell_lesson,
                                       .history_decay = forgetting,
                                       .rip_up_rate = unrest,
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
    "As `negotiate`, plus a usage history for each edge: a route pays a toll to cross an edge that has "
    "lately been a wall, or to put a wall on one that has lately been crossed. The tolls rise from 0 to the "
    "values below as the stage runs.",
    detail::negotiation_parameters(
        {.edge_price = "cool(0.05, 0.11)",
         .cell_price = "cool(0.05, 0.1)",
         .edge_history = "0.012",
         .cell_history = "0.017",
         .history_decay = "cool(0.03, 0.005)",
         .rip_up_rate = "0.05",
         .noise = "0.3",
         .settling = "0.1",
         .share = "0.6"},
        {number("crossing_toll",
                "What a route pays, in moves, to cross an edge that has been a wall throughout its history.",
                "0.25", {0.02, 1, Scale::logarithmic}),
         number("wall_toll",
                "What a route pays, in moves, for a new wall on an edge that has been crossed throughout its "
                "history.",
                "0.25", {0.02, 1, Scale::logarithmic}),
         number("memory",
                "How far back the usage history reaches, as a share of the negotiation's time; 0.2 is about "
                "the last fifth.",
                "0.2", {0.01, 2, Scale::logarithmic})}));
#endif

}  // namespace drover::primitives
