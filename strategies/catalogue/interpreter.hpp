#pragma once

#include <cstdint>
#include <vector>

#include "core/plan.hpp"
#include "strategies/base/context.hpp"
#include "strategies/language/grammar.hpp"

namespace drover {

struct Registry;

/// What a pipeline made of one instance.
struct Outcome {
  Plan plan;
  std::vector<Stage> stages;
  std::int64_t work = 0;
  std::vector<Milestone> milestones{};
};

/// Throws std::invalid_argument unless `pipeline` is well typed in `pipeline_grammar()`.
Outcome run_pipeline(const Tree& pipeline, const Instance& instance, const Budget& budget,
                     std::uint64_t rng_seed = 1);

namespace detail {

/// Runs a well-typed pipeline of any primitives.
Plan interpret(const Tree& pipeline, const Grammar& grammar, const Registry& primitives, Context& context);

}  // namespace detail
}  // namespace drover
