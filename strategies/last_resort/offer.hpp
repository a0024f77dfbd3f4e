#pragma once

#include <utility>
#include <vector>

#include "strategies/base/context.hpp"
#include "strategies/last_resort/walk_home.hpp"
#include "strategies/playback/playback.hpp"

namespace drover {

/// Plays a plan, walks home whoever it leaves elsewhere, and keeps the result in `context.best` if it is the
/// best so far. A plan that brings every robot home beats one that does not. Returns its score.
inline int offer(Context& context, Plan plan) {
  const Instance& instance = context.instance;
  const int limit = instance.command_limit();
  if (std::ssize(plan.commands) > limit) plan.commands.resize(limit);
  detail::Playback playback(instance, plan, context.budget);
  for (const Command& command : plan.commands) playback.play(command);

  detail::HomeWalk walk(instance, playback.walls, playback.cells, context.budget);
  for (const Command& command : walk.walk(limit - static_cast<int>(plan.commands.size()))) {
    if (std::ssize(plan.commands) == limit) break;
    playback.play(command);
    plan.commands.push_back(command);
  }

  int distance = 0;
  for (int robot = 0; robot < instance.robot_count(); ++robot) {
    distance += manhattan(playback.cells[robot], instance.robots[robot].destination);
  }
  const int score = static_cast<int>(plan.commands.size()) + 100 * distance;
  const auto& best = context.best;
  if (!best || std::pair(distance > 0, score) < std::pair(!best->all_home, best->score)) {
    context.best = ScoredPlan{std::move(plan), score, distance == 0};
  }
  return score;
}

}  // namespace drover
