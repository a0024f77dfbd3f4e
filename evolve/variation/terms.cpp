#include <array>
#include <cmath>

#include "evolve/variation/growth.hpp"
#include "evolve/variation/mutation.hpp"
#include "evolve/variation/numbers.hpp"
#include "support/statistics.hpp"

namespace drover::detail {
namespace {

constexpr int sampled_points = 24;

/// A feature that `point` lacks gets one of its usual values.
double value_at(const Tree& formula, std::map<std::string, double>& point, const Grammar& grammar,
                Random& random) {
  if (formula.is_constant()) return formula.value;
  const auto operand = [&](std::size_t index) {
    return index < formula.children.size() ? value_at(formula.children[index], point, grammar, random) : 0;
  };
  const double first = operand(0);
  if (formula.is_branch()) return operand(first != 0 ? 1 : 2);
  const Symbol& symbol = *grammar.find(formula.name);
  if (!symbol.is_feature()) return symbol.apply(first, operand(1));
  return point.try_emplace(symbol.name, Numbers{grammar, symbol.range}.drawn(random)).first->second;
}

/// The mean and the width of a formula's values.
std::pair<double, double> spread_of(const Tree& formula, const Grammar& grammar, Random& random) {
  Sample values;
  for (int count = 0; count < sampled_points; ++count) {
    std::map<std::string, double> point;
    if (const double value = value_at(formula, point, grammar, random); std::isfinite(value))
      values.add(value);
  }
  return {values.mean(), values.standard_error() * std::sqrt(12 * values.count())};
}

}  // namespace

Tree with_small_term(const Site& site, const Grammar& grammar, Random& random) {
  const Symbol* feature = Grower(grammar, random).feature(site.place.type.scope);
  const Symbol* other = Grower(grammar, random).feature(site.place.type.scope);
  Tree base = *site.node;
  if (feature == nullptr || other == nullptr) return base;
  const Tree read{feature->name, {}, {}};
  const Tree second{other->name, {}, {}};
  const Tree knee = constant(Numbers{grammar, feature->range}.drawn(random));
  const Tree term = random.pick(std::array<Tree, 6>{read,
                                                    {"*", {}, {read, second}},
                                                    {"/", {}, {read, second}},
                                                    {"min", {}, {read, knee}},
                                                    {"max", {}, {read, knee}},
                                                    {"abs", {}, {{"-", {}, {read, knee}}}}});
  const ScopeRules rules = grammar.rules_of(site.place.type.scope);
  const auto [mean, width] = spread_of(base, grammar, random);
  const auto [added_mean, added_width] = spread_of(term, grammar, random);
  const double size = width > 0 ? width : mean != 0 ? std::abs(mean) : 1;
  const double step = rules.nudge > 0 ? rules.nudge * (rules.ranks ? size : 1)
                                      : 2 * std::abs(Numbers{grammar, site.range}.shifted(mean, 1) - mean);
  const double slope = step * (1 + 3 * uniform(random)) / added_width;
  const Numbers free{grammar};
  if (!std::isfinite(slope) || free.tidied(slope) == 0) return base;
  const int sign = random.percent(50) ? 1 : -1;
  if (base.is_constant()) base.value = free.tidied(base.value - sign * slope * added_mean);
  return {sign > 0 ? "+" : "-", {}, {base, {"*", {}, {constant(free.tidied(slope)), term}}}};
}

}  // namespace drover::detail
