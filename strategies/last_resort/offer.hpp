#pragma once

#include <utility>
#include <vector>

#include "strategies/base/context.hpp"
#include "strategies/last_resort/walk_home.hpp"
#include "strategies/playback/playback.hpp"

namespace drover {
namespace detail {

/// The best place at which to end a plan, followed command by command. A later one wins a tie.
class BestPrefix {
 public:
  BestPrefix(const Instance& instance, Playback& playback)
      : robots_(instance.robots), playback_(playback), now_(distance_left()), best_distance_(now_) {}

  void play(const Command& command) {
    if (command.target == Target::group) {
      playback_.play(command);
      now_ = distance_left();
    } else {
      now_ -= distance_of(command.index);
      playback_.play(command);
      now_ += distance_of(command.index);
    }
    if (++played_ + off_target_cost * now_ > score()) return;
    length_ = played_;
    best_distance_ = now_;
  }

  int length() const { return length_; }
  int score() const { return length_ + off_target_cost * best_distance_; }
  bool all_home() const { return best_distance_ == 0; }

 private:
  static constexpr int off_target_cost = 100;  ///< For each cell between a robot and its destination.

  int distance_of(int robot) const { return manhattan(playback_.cells[robot], robots_[robot].destination); }

  int distance_left() const {
    int sum = 0;
    for (int robot = 0; robot < std::ssize(robots_); ++robot) sum += distance_of(robot);
    return sum;
  }

  const std::vector<Robot>& robots_;
  Playback& playback_;
  int played_ = 0;
  int now_;  ///< The distance that is left.
  int length_ = 0;
  int best_distance_;
};

}  // namespace detail

/// Plays a plan, walks home whoever it leaves elsewhere, and cuts the result off where it scores best, which
/// on a jammed board may be before its first command. Keeps it in `context.best` if it is the best so far,
/// and returns its score.
inline int offer(Context& context, Plan plan) {
  const Instance& instance = context.instance;
  const int limit = instance.command_limit();
  while (std::ssize(plan.commands) > limit) plan.commands.pop_back();
  detail::Playback playback(instance, plan, context.budget);
  detail::BestPrefix prefix(instance, playback);
  for (const Command& command : plan.commands) prefix.play(command);

  detail::HomeWalk walk(instance, playback.walls, playback.cells, context.budget);
  for (const Command& command : walk.walk(limit - static_cast<int>(plan.commands.size()))) {
    if (std::ssize(plan.commands) == limit) break;
    prefix.play(command);
    plan.commands.push_back(command);
  }

  while (std::ssize(plan.commands) > prefix.length()) plan.commands.pop_back();
  if (!context.best || prefix.score() < context.best->score) {
    context.best = ScoredPlan{std::move(plan), prefix.score(), prefix.all_home()};
    context.milestones.push_back({context.budget.work(), prefix.score()});
  }
  return prefix.score();
}

}  // namespace drover
