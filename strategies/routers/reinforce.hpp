#pragma once

#include <algorithm>

#include "strategies/engine/habits.hpp"
#include "strategies/engine/negotiated_routes.hpp"
#include "strategies/kinds.hpp"

namespace drover::primitives {

inline Router reinforce(const ProgressNumber& crossing_toll, const ProgressNumber& wall_toll,
                        const Number& memory, const ProgressNumber& edge_price,
                        const ProgressNumber& cell_price, const ProgressNumber& edge_lesson,
                        const ProgressNumber& cell_lesson, const ProgressNumber& forgetting,
                        const ProgressNumber& unrest, const ProgressNumber& noise, const Number& settling,
                        const Number& share) {
  return [=](Context& context, const Setting& setting, const Schedule& schedule) {
    constexpr Fixed shortest_interval = 0.001;
    const Features& features = context.features;
    detail::Habits habits;
    Fixed observed_at;
    const auto rules_for = [&](Routing& routing, const Features& now) {
      if (now.spent - observed_at >= shortest_interval) {
        habits.observe(routing.traffic(), std::min<Fixed>(1, (now.spent - observed_at) / memory(features)));
        habits.levy(crossing_toll(now) * now.spent, wall_toll(now) * now.spent, routing.route_search(),
                    context.random);
        context.budget.charge(12'000);
        observed_at = now.spent;
      }
      return RoundRules{edge_price(now), cell_price(now), edge_lesson(now), cell_lesson(now),
                        forgetting(now), unrest(now),     noise(now)};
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
    {number("crossing_toll", "For crossing an edge that has always been a wall.", "0.25",
            {0.02, 1, Scale::logarithmic}),
     number("wall_toll", "For a new wall on an edge that has always been crossed.", "0.25",
            {0.02, 1, Scale::logarithmic}),
     number("memory", "How far back habits reach, as a part of the negotiation.", "0.2",
            {0.01, 2, Scale::logarithmic}),
     number("edge_price", "For each robot that needs an edge the other way.", "cool(0.05, 0.11)",
            {0.01, 2, Scale::logarithmic}),
     number("cell_price", "For each slot in a cell with another robot.", "cool(0.05, 0.1)",
            {0.01, 2, Scale::logarithmic}),
     number("edge_lesson", "What a conflict adds to the price of its edge.", "0.012",
            {0.001, 0.5, Scale::logarithmic}),
     number("cell_lesson", "What a conflict adds to the price of its cell.", "0.017",
            {0.001, 0.5, Scale::logarithmic}),
     number("forgetting", "The share of those additions that is forgotten in a round.", "cool(0.03, 0.005)",
            {0.001, 0.25, Scale::logarithmic}),
     number("unrest", "The chance that a robot with no conflict and no move takes its turn.", "0.05", {0, 1}),
     number("noise", "The chance that a route pays a 24th of a move to cross an edge that nobody crosses.",
            "0.3", {0, 1}),
     number("settling", "The part of the share that is kept for pricing the last conflicts out.", "0.1",
            {0.02, 0.9}),
     number("share", "Of the budget that is left.", "0.6", {0, 1})});
#endif

}  // namespace drover::primitives
