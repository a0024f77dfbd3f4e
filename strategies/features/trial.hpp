#pragma once

#include "strategies/features/table.hpp"
#include "strategies/scheduling/trial_facts.hpp"

namespace drover {

// clang-format off
inline constexpr auto trial_features = detail::table_for<TrialFacts>(&Subjects::trial, {
    {"trial_moves", {4, 31, Scale::integer}, "The individual moves of the trial's routes.",
     [](TrialFacts& trial) { return trial.routing().moves(); }},
    {"edge_conflicts", {50, 255}, "The pairs of routes of which one crosses a wall that the other needs.",
     [](TrialFacts& trial) { return trial.edge_conflicts(); }},
    {"cell_conflicts", {25, 145},
     "How often a route shares a cell with another, or waits behind a robot that is not there.",
     [](TrialFacts& trial) { return trial.cell_conflicts(); }},
    {"ways_used", {1060, 1370, Scale::integer}, "The edges that some route crosses.",
     [](TrialFacts& trial) { return trial.edges().ways; }},
    {"walls_used", {250, 430, Scale::integer}, "The edges at which some route stops.",
     [](TrialFacts& trial) { return trial.edges().walls; }},
    {"contested_edges", {40, 180, Scale::integer}, "The edges that one route crosses and another stops at.",
     [](TrialFacts& trial) { return trial.edges().contested; }},
    {"troubled_robots", {49, 97, Scale::integer}, "The robots that have a conflict.",
     [](TrialFacts& trial) { return trial.troubled_robots(); }},
    {"stop_count", {280, 570, Scale::integer}, "The walls that each route needs, added up.",
     [](TrialFacts& trial) { return trial.total([](const Route& route) { return route.stops.size(); }); }},
    {"crossing_count", {1900, 3700, Scale::integer}, "The edges that each route crosses, added up.",
     [](TrialFacts& trial) {
       return trial.total([](const Route& route) { return route.crossings.size(); });
     }},
    {"lean_count", {230, 1220, Scale::integer},
     "How often a step leaves a robot in place because the robot ahead of it stays, over all routes.",
     [](TrialFacts& trial) { return trial.leans(); }},
});
// clang-format on

}  // namespace drover
