#pragma once

#include <cstdint>
#include <vector>

#include "core/plan.hpp"
#include "strategies/context.hpp"
#include "strategies/language/tree.hpp"

namespace drover {

/// What a pipeline made of one instance.
struct Outcome {
  Plan plan;
  std::vector<Stage> stages;
  std::int64_t work = 0;
};

/// Throws std::invalid_argument unless `pipeline` is well typed in `pipeline_grammar()`.
Outcome run_pipeline(const Tree& pipeline, const Instance& instance, const Budget& budget,
                     std::uint64_t rng_seed = 1);

}  // namespace drover
