#pragma once

#include "strategies/base/displacement.hpp"
#include "strategies/features/table.hpp"

namespace drover {

// clang-format off
inline constexpr auto robot_features = detail::table_for<const Robot>(&Subjects::robot, {
    {"start_row", {0, 29, Scale::integer}, "The row in which the robot starts.",
     [](const Robot& robot) { return row_of(robot.start); }},
    {"start_column", {0, 29, Scale::integer}, "The column in which the robot starts.",
     [](const Robot& robot) { return column_of(robot.start); }},
    {"home_row", {0, 29, Scale::integer}, "The row of the robot's destination.",
     [](const Robot& robot) { return row_of(robot.destination); }},
    {"home_column", {0, 29, Scale::integer}, "The column of the robot's destination.",
     [](const Robot& robot) { return column_of(robot.destination); }},
    {"row_shift", {-20, 20, Scale::integer},
     "The destination's row minus the start's; above 0 the robot heads down.",
     [](const Robot& robot) { return displacement_of(robot).rows; }},
    {"column_shift", {-20, 20, Scale::integer},
     "The destination's column minus the start's; above 0 the robot heads right.",
     [](const Robot& robot) { return displacement_of(robot).columns; }},
});
// clang-format on

}  // namespace drover
