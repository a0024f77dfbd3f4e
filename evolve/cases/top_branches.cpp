#include "evolve/cases/top_branches.hpp"

#include <algorithm>
#include <utility>

#include "strategies/language/expressions.hpp"

namespace drover::detail {

bool reads_budget(const Tree& expression) {
  return expression.name == "budget" ||
         std::any_of(expression.children.begin(), expression.children.end(), reads_budget);
}

std::optional<bool> common_answer(const Tree& condition, const std::vector<Features>& cases) {
  const Formula formula = compile_expression(condition);
  const auto holds = std::count_if(cases.begin(), cases.end(),
                                   [&](const Features& features) { return formula(features) != 0; });
  if (holds != 0 && holds != std::ssize(cases)) return std::nullopt;
  return holds != 0;
}

Tree& opening_of(Tree& pipeline, const std::vector<Features>& cases) {
  if (!pipeline.is_branch() || reads_budget(pipeline.children[0])) return pipeline;
  const std::optional<bool> holds = common_answer(pipeline.children[0], cases);
  return holds ? opening_of(pipeline.children[*holds ? 1 : 2], cases) : pipeline;
}

Tree with_branches_decided(Tree pipeline, const std::function<std::optional<bool>(const Tree&)>& answer) {
  if (!pipeline.is_branch()) return pipeline;
  if (const std::optional<bool> holds = answer(pipeline.children[0]))
    return with_branches_decided(std::move(pipeline.children[*holds ? 1 : 2]), answer);
  for (const int side : {1, 2})
    pipeline.children[side] = with_branches_decided(std::move(pipeline.children[side]), answer);
  return pipeline;
}

}  // namespace drover::detail
