#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/base/parameters.hpp"
#include "strategies/improvers/shared/improving.hpp"

namespace drover::primitives {

inline Improver reroute(const Picker& pick, const ProgressNumber& heat, const TurnNumber& edge_price,
                        const TurnNumber& cell_price, const Number& growth, const Number& lesson,
                        const ProgressNumber& noise, const Number& patience, const Number& shake,
                        const Number& share, const ProgressNumber& tabu = Fixed(0.46),
                        const Number& most_routes = Fixed(30), const Number& most_waiting = Fixed(8)) {
  const detail::TurnPrices prices{edge_price, cell_price};
  return [=](Context& context, Draft& draft) {
    const Features& features = context.features;
    const Allotment allotment(context, share(features));
    if (const auto routing = detail::consistent_routing(context, draft, allotment)) {
      Random& random = context.random;
      detail::Chain chain(context, *routing);
      while (routing->moves() > 0 && !allotment.is_over()) {
        const Features now = allotment.features();
        const Pick picked = pick(context, *routing);
        const auto& stops = routing->route(picked.first).stops;
        if (random.below(Fixed::one) < shake(features).raw() && !stops.empty())
          routing->route_search().ban_stop(picked.first, random.pick(stops));
        const detail::ChainRules rules{.growth = growth(features),
                                       .lesson = lesson(features),
                                       .noise = noise(now),
                                       .patience = patience(features).rounded(),
                                       .most_routes = most_routes(features).rounded(),
                                       .most_waiting = most_waiting(features).rounded(),
                                       .tabu = tabu(now),
                                       .formulas = &prices,
                                       .spent = now.spent};
        chain.attempt(picked, detail::allowed_by(heat(now), routing->moves(), random), rules);
        detail::keep_if_shorter(context, *routing, draft);
      }
    }
    context.end_stage("reroute");
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration reroute_declaration = declare(
    "reroute", reroute,
    "Anneals the routes. A robot is taken out and gets its cheapest route, the robots that this evicts get "
    "theirs, and the whole chain is kept or rolled back by its count of moves. Prices are in moves.",
    {part("pick", "Who is taken out.", "costliest()"),
     number("heat", "The mean of the extra moves that a chain may cost.", "cool(0.32, 0.12)",
            {0.02, 3, Scale::logarithmic}),
     number("edge_price", "What a chain's first route pays for each robot that it evicts from an edge.",
            "0.25", {0.04, 2, Scale::logarithmic}),
     number("cell_price", "The same for each slot of a cell.", "0.1", {0.01, 2, Scale::logarithmic}),
     number("growth", "Of both prices, from one route of a chain to the next.", "1.3", {1, 2.5}),
     number("lesson", "What a failed chain adds to the price of the conflicts that it began with.", "0.05",
            {0, 0.5}),
     detail::noise_parameter("0.7"),
     number("patience", "A chain is left once it looks this many moves worse than it may be.", "1",
            {0, 6, Scale::integer}),
     number("shake", "The chance that the first robot must do without one of its walls.", "0.05", {0, 1}),
     share_parameter("1"),
     number("tabu", "What a place costs more for the rest of a chain once it was contested.", "0.46", {0, 4}),
     number("most_routes", "In a chain.", "30", {2, 100, Scale::integer}),
     number("most_waiting", "A chain is left once more robots wait.", "8", {1, 30, Scale::integer})});
#endif

}  // namespace drover::primitives
