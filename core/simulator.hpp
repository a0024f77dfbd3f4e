#pragma once

#include <string>
#include <vector>

#include "core/instance.hpp"
#include "core/plan.hpp"

namespace drover {

/// What the contest charges for each cell between a robot and its destination.
inline constexpr int penalty_per_cell = 100;

struct Verdict {
  bool legal = false;
  int score = 0;  ///< Lower is better, but an illegal plan has 0, as in the contest.
  int robots_off_target = 0;
  std::string reason;           ///< Why the plan is illegal.
  std::vector<Cell> positions;  ///< Where each robot ends, if the plan is legal.
};

/// Plays any plan by the letter of the rules. It shares no logic with the planners, so that it can catch
/// them.
Verdict judge(const Instance& instance, const Plan& plan);

}  // namespace drover
