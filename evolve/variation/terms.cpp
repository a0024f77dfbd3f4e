#include <array>
#include <cmath>

#include "evolve/variation/growth.hpp"
#include "evolve/variation/mutation.hpp"
#include "evolve/variation/numbers.hpp"
#include "strategies/language/expressions.hpp"
#include "support/statistics.hpp"

namespace drover::detail {
namespace {

constexpr int sampled_points = 24;

/// Each feature has one of its usual values.
Tree at_random_point(Tree formula, std::map<std::string, Fixed>& point, const Grammar& grammar,
                     Random& random) {
  if (formula.children.empty() && !formula.is_constant())
    return constant(
        point.try_emplace(formula.name, random_constant(grammar.find(formula.name)->range, random))
            .first->second);
  for (Tree& child : formula.children) child = at_random_point(child, point, grammar, random);
  return formula;
}

Sample values_of(const Tree& formula, const Grammar& grammar, Random& random) {
  Sample values;
  for (std::map<std::string, Fixed> point; values.count() < sampled_points; point.clear())
    values.add(to_double(compile_expression(at_random_point(formula, point, grammar, random))({})));
  return values;
}

double width_of(const Sample& values) { return values.standard_error() * std::sqrt(12 * values.count()); }

}  // namespace

Tree with_small_term(const Site& site, const Grammar& grammar, Random& random) {
  const Symbol* feature = Grower(grammar, random).feature(site.place.type.scope);
  const Symbol* other = Grower(grammar, random).feature(site.place.type.scope);
  Tree base = *site.node;
  if (feature == nullptr || other == nullptr) return base;
  const Tree read{feature->name, {}, {}};
  const Tree second{other->name, {}, {}};
  const Tree knee = constant(random_constant(feature->range, random));
  const Tree term = random.pick(std::array<Tree, 6>{read,
                                                    {"*", {}, {read, second}},
                                                    {"/", {}, {read, second}},
                                                    {"min", {}, {read, knee}},
                                                    {"max", {}, {read, knee}},
                                                    {"abs", {}, {{"-", {}, {read, knee}}}}});
  const ScopeRules rules = grammar.rules_of(site.place.type.scope);
  const Sample old = values_of(base, grammar, random);
  const Sample added = values_of(term, grammar, random);
  const double step = rules.nudge > 0
                          ? to_double(rules.nudge) * (rules.ranks ? std::max(1.0, width_of(old)) : 1)
                          : 2 * std::abs(shifted(old.mean(), site.range, 1) - old.mean());
  const Fixed slope =
      tidied(to_fixed(step * (1 + 3 * uniform(random)) / std::max(0.01, width_of(added))), std::nullopt);
  const int sign = random.percent(50) ? 1 : -1;
  if (base.is_constant())
    base.value = tidied(base.value - slope * to_fixed(sign * added.mean()), std::nullopt);
  return slope == 0 ? *site.node : Tree{sign > 0 ? "+" : "-", {}, {base, {"*", {}, {constant(slope), term}}}};
}

}  // namespace drover::detail
