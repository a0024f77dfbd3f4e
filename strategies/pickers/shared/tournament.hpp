#pragma once

#include "strategies/base/context.hpp"
#include "strategies/base/robot_set.hpp"

namespace drover {

/// The robot with the highest key among `sample` drawn at random.
template <class Key>
Pick tournament(Context& context, const Number& sample, Key key) {
  const int count = context.instance.robot_count();
  int winner = context.random.below(count);
  auto highest = key(winner);
  for (int draws = sample(context.features).rounded(); draws > 1; --draws) {
    const int robot = context.random.below(count);
    const auto value = key(robot);
    context.budget.charge(20);
    if (value <= highest) continue;
    highest = value;
    winner = robot;
  }
  return {winner};
}

}  // namespace drover
