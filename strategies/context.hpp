#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/budget.hpp"
#include "core/instance.hpp"
#include "core/random.hpp"
#include "strategies/features.hpp"

namespace drover {

/// What one stage of a pipeline spent, and where it left the score.
struct Stage {
  std::string name;
  std::int64_t work = 0;
  std::chrono::nanoseconds time{};
  std::optional<int> score;  ///< Absent while there is no plan yet.
};

/// All that the primitives of one pipeline share while they solve one instance.
class Context {
 public:
  Context(const Instance& case_to_solve, const Budget& allowed, std::uint64_t rng_seed)
      : instance(case_to_solve), budget(allowed), random(rng_seed) {
    features.robots = instance.robot_count();
  }

  const Instance& instance;
  Budget budget;
  Random random;
  Features features;  ///< Those of the instance.
  std::vector<Stage> stages;
};

}  // namespace drover
