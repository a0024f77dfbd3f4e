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
    if (const auto routing = consistent_routing(context, draft, allotment)) {
      Random& random = context.random;
      detail::EjectionChain chain(context, *routing);
      while (routing->moves() > 0 && !allotment.is_over()) {
        const Features now = allotment.features();
        const Pick picked = pick(context, *routing);
        const auto& stops = routing->route(picked.first).stops;
        if (random.below(Fixed::one) < shake(features).raw() && !stops.empty())
          routing->route_search().ban_stop(picked.first, random.pick(stops));
        const detail::ChainRules rules{.growth = growth(features),
                                       .history_cost = lesson(features),
                                       .noise = noise(now),
                                       .patience = patience(features).rounded(),
                                       .most_routes = most_routes(features).rounded(),
                                       .most_waiting = most_waiting(features).rounded(),
                                       .tabu = tabu(now),
                                       .formulas = &prices,
                                       .spent = now.spent};
        chain.attempt(picked, detail::allowed_by(heat(now), routing->moves(), random), rules);
        keep_if_shorter(context, *routing, draft);
      }
    }
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration reroute_declaration = declare(
    "reroute", reroute,
    "Simulated annealing with ejection chains. One robot is ripped up and gets its cheapest route, which "
    "ejects the robots that it conflicts with; those are re-routed in turn. The whole chain is kept or "
    "undone by its count of individual moves.",
    {part("pick", "Picks the robots that start a chain.", "costliest()"),
     number(
         "heat",
         "Annealing temperature, in moves: a chain that adds this many is accepted about one time in three.",
         "cool(0.32, 0.12)", {0.02, 3, Scale::logarithmic}),
     number(
         "edge_price",
         "What a chain's first route pays, in moves, for each robot that it ejects by a conflict on an edge.",
         "0.25", {0.04, 2, Scale::logarithmic}),
     number("cell_price",
            "What a chain's first route pays, in moves, for each time step in which it shares a cell with "
            "another robot.",
            "0.1", {0.01, 2, Scale::logarithmic}),
     number("growth", "The factor by which both prices rise from one route of a chain to the next.", "1.3",
            {1, 2.5}),
     number("lesson",
            "History cost: how much dearer, in moves, a failed chain makes the edges and cells of its first "
            "conflicts.",
            "0.05", {0, 0.5}),
     detail::noise_parameter("0.7"),
     number("patience",
            "A chain is given up once it is expected to end with more than this many moves beyond what "
            "annealing accepts.",
            "1", {0, 6, Scale::integer}),
     number("shake",
            "The chance that the first robot of a chain may not use one of its present walls, which forces a "
            "new route.",
            "0.05", {0, 1}),
     share_parameter("1"),
     number("tabu",
            "How much dearer, in moves, a conflict on an edge or in a cell is for the rest of a chain after "
            "one there, so that an ejected robot does not take it straight back.",
            "0.46", {0, 4}),
     number("most_routes", "A chain is given up after this many routes.", "30", {2, 100, Scale::integer}),
     number("most_waiting", "A chain is given up once more than this many ejected robots wait for a route.",
            "8", {1, 30, Scale::integer})});
#endif

}  // namespace drover::primitives
