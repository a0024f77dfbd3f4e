#include "evolve/search/frame.hpp"

#include <utility>

#include "evolve/search/cases.hpp"
#include "evolve/variation/top_branches.hpp"

namespace drover::detail {
namespace {

constexpr int sampled_cases_per_stratum = 8;

std::vector<Features> sample_of(const Problem& problem) {
  Cases training(problem, Purpose::training, 1);
  std::vector<Features> sample(static_cast<std::size_t>(sampled_cases_per_stratum) * problem.strata);
  for (int index = 0; index < std::ssize(sample); ++index)
    sample[index] = problem.features_of(training.seed(index));
  return sample;
}

}  // namespace

Tree Frame::inside(Tree pipeline) const { return std::move(opening_of(pipeline)); }

Tree Frame::refilled(Tree pipeline, Tree part) const {
  opening_of(pipeline) = inside(std::move(part));
  return pipeline;
}

Tree& Frame::opening_of(Tree& pipeline) const {
  // The rungs of a race differ in their budgets, and so take both sides of a branch on it.
  if (!pipeline.is_branch() || !problem_.features_of || reads_budget(pipeline.children[0])) return pipeline;
  if (sample_.empty()) sample_ = sample_of(problem_);
  const std::optional<bool> holds = common_answer(pipeline.children[0], sample_);
  return holds ? opening_of(pipeline.children[*holds ? 1 : 2]) : pipeline;
}

}  // namespace drover::detail
