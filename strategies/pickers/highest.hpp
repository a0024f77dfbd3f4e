#pragma once

#include "strategies/base/kinds.hpp"
#include "strategies/pickers/shared/tournament.hpp"
#include "strategies/routing/routing.hpp"

namespace drover::primitives {

inline Picker highest(const RobotNumber& key, const Number& sample) {
  return [=](Context& context, const Routing& routing) {
    return tournament(context, sample, [&](int robot) { return key(routing.features(robot)); });
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration highest_declaration = declare(
    "highest", highest,
    "Draws a few robots at random, and picks the one with the highest value of a formula.",
    {number("key", "The formula, which reads the robot's features.", "moves + conflicts / 4", {-1000, 1000}),
     number("sample", "The number of robots drawn; 1 picks any robot.", "3", {1, 20, Scale::integer})});
#endif

}  // namespace drover::primitives
