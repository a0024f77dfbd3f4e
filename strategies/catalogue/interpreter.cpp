#include "strategies/catalogue/interpreter.hpp"

#include <stdexcept>

#include "strategies/base/kinds.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/registry.hpp"
#include "strategies/language/check.hpp"
#include "strategies/language/operators.hpp"

namespace drover {
namespace {

Declaration::Value build_number(const Tree& tree, const Domain& range) {
  if (tree.is_constant()) return to_fixed(tree.value);
  return Formula([formula = compile_expression(tree), low = to_fixed(range.low), high = to_fixed(range.high)](
                     const Features& now) { return operators::clamp(formula(now), low, high); });
}

/// Ends a primitive's stage, unless it has ended some itself that tell all. Solvers name the stages of their
/// parts.
void credit_rest(Context& context, std::size_t earlier_stages, const std::string& name) {
  context.end_stage(name);
  const std::vector<Stage>& stages = context.stages;
  if (stages.size() > earlier_stages + 1 && stages.back().work == 0 &&
      stages.back().score == stages.rbegin()[1].score)
    context.stages.pop_back();
}

/// Calls the primitives' functions as the submission's `make_solver` does.
struct Builder {
  const Grammar& grammar;
  const Registry& primitives;
  const Features& instance;

  Declaration::Value build(const Tree& tree, const Place& place) const {
    if (is_expression(place.type)) return build_number(tree, place.parameter->range);
    if (tree.is_branch()) {
      const bool holds = compile_expression(tree.children[0])(instance) != 0;
      return build(tree.children[holds ? 1 : 2], place);
    }
    Declaration::Values values;
    for (std::size_t index = 0; index < tree.children.size(); ++index) {
      values.push_back(build(tree.children[index], child_place(tree, place, index, grammar)));
    }
    if (tree.is_list()) return values;
    Declaration::Value made = primitives.entry(tree.name).declaration->make(values);
    if (const auto* improver = std::any_cast<Improver>(&made)) {
      return Improver([inner = *improver, name = tree.name](Context& context, Draft& draft) {
        const std::size_t earlier = context.stages.size();
        inner(context, draft);
        credit_rest(context, earlier, name);
      });
    }
    if (const auto* solver = std::any_cast<Solver>(&made)) {
      return Solver([inner = *solver, name = tree.name](Context& context) {
        const std::size_t earlier = context.stages.size();
        Plan plan = inner(context);
        credit_rest(context, earlier, name);
        return plan;
      });
    }
    return made;
  }
};

}  // namespace

Plan detail::interpret(const Tree& pipeline, const Grammar& grammar, const Registry& primitives,
                       Context& context) {
  const Builder builder{grammar, primitives, context.features};
  return std::any_cast<Solver>(builder.build(pipeline, root_place(grammar)))(context);
}

Outcome run_pipeline(const Tree& pipeline, const Instance& instance, const Budget& budget,
                     std::uint64_t rng_seed) {
  if (const auto fault = find_fault(pipeline, pipeline_grammar())) throw std::invalid_argument(*fault);
  Context context(instance, budget, rng_seed);
  Plan plan = detail::interpret(pipeline, pipeline_grammar(), registry(), context);
  return {std::move(plan), std::move(context.stages), context.budget.work(), std::move(context.milestones)};
}

}  // namespace drover
