#include "strategies/language/interpreter.hpp"

#include <stdexcept>

#include "strategies/kinds.hpp"
#include "strategies/language/catalogue.hpp"
#include "strategies/language/check.hpp"
#include "strategies/language/operators.hpp"
#include "strategies/language/registry.hpp"

namespace drover {
namespace {

Declaration::Value build_number(const Tree& tree, const Range& range) {
  if (tree.is_constant()) return tree.value;
  return Formula([formula = compile_expression(tree), range](const Features& now) {
    return operators::clamp(formula(now), range.low, range.high);
  });
}

Declaration::Value build_value(const Tree& tree, const Place& place, const Features& instance) {
  if (is_expression(place.type)) return build_number(tree, place.parameter->range);
  if (tree.is_branch()) {
    const bool holds = compile_expression(tree.children[0])(instance) != 0;
    return build_value(tree.children[holds ? 1 : 2], place, instance);
  }
  Declaration::Values values;
  for (std::size_t index = 0; index < tree.children.size(); ++index) {
    const Place below = child_place(tree, place, index, pipeline_grammar());
    values.push_back(build_value(tree.children[index], below, instance));
  }
  if (tree.is_list()) return values;
  return registry().entry(tree.name).declaration->make(values);
}

}  // namespace

Outcome run_pipeline(const Tree& pipeline, const Instance& instance, const Budget& budget,
                     std::uint64_t rng_seed) {
  const Grammar& grammar = pipeline_grammar();
  if (const auto fault = find_fault(pipeline, grammar)) throw std::invalid_argument(*fault);
  Context context(instance, budget, rng_seed);
  const auto solver = std::any_cast<Solver>(build_value(pipeline, root_place(grammar), context.features));
  Plan plan = solver(context);
  return {std::move(plan), std::move(context.stages), context.budget.work()};
}

}  // namespace drover
