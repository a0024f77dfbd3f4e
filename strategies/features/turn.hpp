#pragma once

#include "strategies/features/table.hpp"
#include "strategies/routing/turn_facts.hpp"

namespace drover {

// clang-format off
inline constexpr auto turn_features = detail::table_for<const TurnFacts>(&Subjects::turn, {
    {"conflicts_left", {0, 150, Scale::integer},
     "In negotiation, the conflicts that all robots had when they were last routed; in an ejection chain, "
     "the robots that wait for a route.",
     [](const TurnFacts& turn) { return turn.conflicts_left; }},
    {"own_conflicts", {0, 6, Scale::integer},
     "The conflicts that this robot had when negotiation last routed it; 0 in an ejection chain.",
     [](const TurnFacts& turn) { return turn.own_conflicts; }},
    {"chain_length", {0, 12, Scale::integer},
     "The routes that the ejection chain has made so far; 0 in negotiation.",
     [](const TurnFacts& turn) { return turn.chain_length; }},
    {"all_moves", {0, 60, Scale::integer},
     "The individual moves of all robots that now have a route.",
     [](const TurnFacts& turn) { return turn.routing.moves(); }},
    {"own_walls", {2, 10, Scale::integer}, "The walls that the robot's present route needs.",
     [](const TurnFacts& turn) { return static_cast<int>(turn.routing.route(turn.robot).stops.size()); }},
});
// clang-format on

}  // namespace drover
