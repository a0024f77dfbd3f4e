#include "evolve/variation/behaviour.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "evolve/variation/numbers.hpp"
#include "strategies/language/expressions.hpp"
#include "support/hash.hpp"

namespace drover::detail {
namespace {

constexpr int samples = 64;

/// As a share of the values, or of their spread: what rounding to three digits can make of one formula.
constexpr double tolerance = 0.002;

Fixed drawn(const Symbol& feature, int sample) {
  Random random(hash_of(feature.name) + (feature.scope == Scope::instance ? sample / 2 : sample));
  random.next();
  return random_constant(feature.range, random);
}

/// The formula with a constant for each feature.
Tree at_sample(const Tree& formula, int sample, const Grammar& grammar) {
  if (formula.is_constant()) return formula;
  if (formula.children.empty()) return constant(drawn(*grammar.find(formula.name), sample));
  Tree tree{formula.name, {}, {}};
  for (const Tree& child : formula.children) tree.children.push_back(at_sample(child, sample, grammar));
  return tree;
}

bool formulas_alike(const Tree& a, const Tree& b, const Place& place, const Grammar& grammar) {
  const auto values_of = [&](const Tree& formula) {
    std::vector<double> values = sampled_values(formula, grammar);
    if (place.parameter != nullptr) {
      for (double& value : values)
        value =
            std::clamp(value, to_double(place.parameter->range.low), to_double(place.parameter->range.high));
    }
    if (!grammar.rules_of(place.type.scope).compares) return values;
    for (int i = 0; i < samples; i += 2) values[i + 1] = -(values[i] -= values[i + 1]);
    return values;
  };
  const std::vector<double> first = values_of(a);
  const std::vector<double> second = values_of(b);
  const double spread = spread_of(first);
  return std::equal(first.begin(), first.end(), second.begin(), [&](double x, double y) {
    return std::abs(x - y) <= tolerance * std::max(spread, std::abs(x));
  });
}

bool alike_below(const Tree& a, const Tree& b, const Place& place, const Grammar& grammar) {
  if (a == b) return true;
  if (is_expression(place.type)) return formulas_alike(a, b, place, grammar);
  if (!same_shape(a, b)) return false;
  for (std::size_t index = 0; index < a.children.size(); ++index) {
    if (!alike_below(a.children[index], b.children[index], child_place(a, place, index, grammar), grammar))
      return false;
  }
  return true;
}

}  // namespace

std::vector<double> sampled_values(const Tree& formula, const Grammar& grammar) {
  const Symbol* spent = grammar.find("spent");
  std::vector<double> values(samples);
  for (int sample = 0; sample < samples; ++sample) {
    Features now;
    if (spent != nullptr) now.spent = drawn(*spent, sample);
    values[sample] = to_double(compile_expression(at_sample(formula, sample, grammar))(now));
  }
  return values;
}

double spread_of(const std::vector<double>& values) {
  const auto count = static_cast<double>(values.size());
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  return std::sqrt(12 * squares / count);
}

double nudge_at(const Site& site, const Grammar& grammar) {
  if (!is_formula(site)) return 0;
  const ScopeRules rules = grammar.rules_of(site.place.type.scope);
  return to_double(rules.nudge) *
         (rules.ranks ? std::max(1.0, spread_of(sampled_values(*site.node, grammar))) : 1);
}

bool behave_alike(const Tree& a, const Tree& b, const Grammar& grammar) {
  return alike_below(a, b, root_place(grammar), grammar);
}

}  // namespace drover::detail
