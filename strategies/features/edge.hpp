#pragma once

#include "strategies/features/table.hpp"
#include "strategies/routing/edge_facts.hpp"

namespace drover {

// clang-format off
inline constexpr auto edge_features = detail::table_for<EdgeFacts>(&Subjects::edge, {
    {"edge_row", {0, 29, Scale::integer}, "The row of the cell above the edge, or beside it.",
     [](EdgeFacts& edge) { return row_of(edge.cell()); }},
    {"edge_column", {0, 29, Scale::integer}, "The column of the cell left of the edge, or above it.",
     [](EdgeFacts& edge) { return column_of(edge.cell()); }},
    {"upright", {0, 1, Scale::integer}, "1 if a wall there stops moves left and right, 0 if up and down.",
     [](EdgeFacts& edge) { return edge.side() == right ? 1 : 0; }},
    {"odd_line", {0, 1, Scale::integer},
     "1 on every second grid line, counted across the edge, and otherwise 0.",
     [](EdgeFacts& edge) {
       return (edge.side() == right ? column_of(edge.cell()) : row_of(edge.cell())) % 2;
     }},
    {"odd_lane", {0, 1, Scale::integer},
     "1 on every second edge along a grid line, and otherwise 0.",
     [](EdgeFacts& edge) {
       return (edge.side() == right ? row_of(edge.cell()) : column_of(edge.cell())) % 2;
     }},
    {"border_ahead", {1, 15, Scale::integer}, "The cells to the nearer border that is parallel to the edge.",
     [](EdgeFacts& edge) { return edge.border_ahead(); }},
    {"border_beside", {0, 14, Scale::integer}, "The cells to the nearer of the two borders that the edge points at.",
     [](EdgeFacts& edge) { return edge.border_beside(); }},
    {"wall_gap", {0, 20, Scale::integer},
     "The distance to the nearest given wall, in cells, at most 20.",
     [](EdgeFacts& edge) { return edge.wall_gap(); }},
    {"starts_near", {0, 4, Scale::integer}, "The robots that start within 2 cells of either side.",
     [](EdgeFacts& edge) { return edge.count_near(&Robot::start, 2); }},
    {"homes_near", {0, 4, Scale::integer}, "The destinations within 2 cells of either side.",
     [](EdgeFacts& edge) { return edge.count_near(&Robot::destination, 2); }},
    {"homes_beside", {0, 1, Scale::integer}, "The destinations on the two sides of the edge.",
     [](EdgeFacts& edge) { return edge.count_near(&Robot::destination, 0); }},
    {"lone_crossings", {0, 4}, "The routes that cross the edge, when each robot is routed alone.",
     [](EdgeFacts& edge) { return edge.lone_use().crossings; }},
    {"lone_stops", {0, 1.5}, "The routes that stop at the edge, when each robot is routed alone.",
     [](EdgeFacts& edge) { return edge.lone_use().stops; }},
});
// clang-format on

}  // namespace drover
