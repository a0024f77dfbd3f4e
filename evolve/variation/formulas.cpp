#include "evolve/variation/formulas.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

#include "evolve/variation/behaviour.hpp"
#include "evolve/variation/growth.hpp"
#include "evolve/variation/linear_form.hpp"
#include "evolve/variation/numbers.hpp"
#include "strategies/language/expressions.hpp"

namespace drover::detail {
namespace {

constexpr int dropping_percent = 15;

Tree random_term(const Symbol& feature, const Symbol& other, Random& random) {
  Tree read{feature.name, {}, {}};
  const Tree second{other.name, {}, {}};
  const Tree knee = constant(random_constant(feature.range, random));
  switch (random.below(6)) {
    case 0:
      return {"*", {}, {read, second}};
    case 1:
      return {"/", {}, {read, {"max", {}, {second, constant(1)}}}};
    case 2:
      return {"min", {}, {read, knee}};
    case 3:
      return {"max", {}, {read, knee}};
    case 4:
      return {"abs", {}, {{"-", {}, {read, knee}}}};
    default:
      return read;
  }
}

/// A product is taken in floating point, since it may saturate until it has its coefficient.
std::vector<double> unscaled_values(const Tree& term, const Grammar& grammar) {
  if (term.name != "*") return sampled_values(term, grammar);
  std::vector<double> values = sampled_values(term.children[0], grammar);
  const std::vector<double> factors = sampled_values(term.children[1], grammar);
  std::transform(values.begin(), values.end(), factors.begin(), values.begin(), std::multiplies{});
  return values;
}

std::vector<Site> sums_in(Tree& tree, const Freedom& freedom) {
  std::vector<Site> sites = freedom.sites_of(tree);
  std::erase_if(sites, [&](const Site& site) {
    return !is_formula(site) || freedom.grammar().rules_of(site.place.type.scope).nudge == 0;
  });
  return sites;
}

}  // namespace

Tree with_small_term(const Site& site, const Grammar& grammar, Random& random) {
  Grower grower(grammar, random);
  const Symbol* feature = grower.feature(site.place.type.scope);
  const Symbol* other = grower.feature(site.place.type.scope);
  if (feature == nullptr || other == nullptr) return *site.node;
  const Tree term = random_term(*feature, *other, random);
  const std::vector<double> values = unscaled_values(term, grammar);
  const double spread = spread_of(values);
  if (spread < 0.01) return *site.node;
  const double factor = nudge_at(site, grammar) * (1 + 3 * uniform(random)) / spread;
  if (factor < least_coefficient) return *site.node;
  const bool rises = random.percent(50);
  const Tree sum{rises ? "+" : "-", {}, {*site.node, scaled(term, factor)}};
  LinearForm form(sum, grammar);
  if (!grammar.rules_of(site.place.type.scope).compares) {
    const double mean =
        std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    form.add({{}, (rises ? -factor : factor) * mean});
  }
  return form.formula();
}

void mutate_term(Tree& tree, const Freedom& freedom, Random& random) {
  const Grammar& grammar = freedom.grammar();
  const std::vector<Site> sites = sums_in(tree, freedom);
  if (sites.empty()) return;
  const Site site = random.pick(sites);
  std::vector<Term> terms = terms_of(*site.node);
  if (terms.size() == 1 || !random.percent(dropping_percent))
    return replace(site, with_small_term(site, grammar, random));
  terms.erase(terms.begin() + random.below(static_cast<int>(terms.size())));
  replace(site, sum_of(terms));
}

Tree simplified(const Tree& formula, const Grammar& grammar) {
  if (formula.children.empty()) return formula;
  Tree tree{formula.name, {}, {}};
  for (const Tree& child : formula.children) tree.children.push_back(simplified(child, grammar));
  const std::vector<Tree>& operands = tree.children;
  const auto is_settled = [](const Tree& node) {
    return std::all_of(node.children.begin(), node.children.end(),
                       [](const Tree& child) { return child.is_constant(); });
  };
  if (tree.is_branch()) {
    if (operands[0].is_branch() || !is_settled(operands[0]))
      return operands[1] == operands[2] ? operands[1] : tree;
    return operands[compile_expression(operands[0])({}) != 0 ? 1 : 2];
  }
  const Symbol& symbol = *grammar.find(tree.name);
  if (symbol.kind != number_kind) return tree;
  if (symbol.scope == Scope::instance && is_settled(tree)) return constant(compile_expression(tree)({}));
  if ((tree.name == "min" || tree.name == "max" || tree.name == "cool") && operands[0] == operands[1])
    return operands[0];
  Tree linear = LinearForm(tree, grammar).formula();
  return size_of(linear) < size_of(tree) ? linear : tree;
}

void simplify_new_formulas(Tree& tree, Tree parent, const Freedom& freedom) {
  std::vector<Site> old = freedom.sites_of(parent);
  std::vector<Site> sites = freedom.sites_of(tree);
  for (std::vector<Site>* some : {&old, &sites})
    std::erase_if(*some, [](const Site& site) { return !is_formula(site) || site.node->children.empty(); });
  for (const Site& site : sites) {
    if (std::none_of(old.begin(), old.end(), [&](const Site& other) { return *other.node == *site.node; }))
      replace(site, simplified(*site.node, freedom.grammar()));
  }
}

Tree without_sums(Tree tree, const Freedom& freedom) {
  for (const Site& site : sums_in(tree, freedom)) *site.node = constant(0);
  return tree;
}

}  // namespace drover::detail
