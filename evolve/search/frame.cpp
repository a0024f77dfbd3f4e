#include "evolve/search/frame.hpp"

#include <algorithm>
#include <utility>

#include "evolve/search/cases.hpp"
#include "strategies/language/expressions.hpp"

namespace drover::detail {
namespace {

constexpr int sampled_cases_per_stratum = 8;

/// The rungs of a race differ in it, and so take both sides.
bool reads_budget(const Tree& expression) {
  return expression.name == "budget" ||
         std::any_of(expression.children.begin(), expression.children.end(), reads_budget);
}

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
  if (!pipeline.is_branch() || !problem_.features_of || reads_budget(pipeline.children[0])) return pipeline;
  if (sample_.empty()) sample_ = sample_of(problem_);
  const Formula condition = compile_expression(pipeline.children[0]);
  const auto holds = std::count_if(sample_.begin(), sample_.end(),
                                   [&](const Features& features) { return condition(features) != 0; });
  if (holds != 0 && holds != std::ssize(sample_)) return pipeline;
  return opening_of(pipeline.children[holds != 0 ? 1 : 2]);
}

}  // namespace drover::detail
