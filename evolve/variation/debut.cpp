#include "evolve/variation/debut.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "evolve/variation/numbers.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {
namespace {

/// The symbol in the place of `old`: round it if it takes its own kind, else with its parts of the same name.
Tree successor(const Symbol& symbol, const Tree& old, const Grammar& grammar) {
  Tree call{symbol.name, {}, {}};
  const std::vector<Parameter>& offered = grammar.find(old.name)->parameters;
  for (const Parameter& parameter : symbol.parameters) {
    Tree& argument = call.children.emplace_back(parameter.fallback);
    const auto namesake = std::find_if(offered.begin(), offered.end(), [&](const Parameter& other) {
      return other.name == parameter.name && other.type == parameter.type;
    });
    if (parameter.type.kind == symbol.kind) {
      if (argument.is_list()) argument.children = {old};
      if (!parameter.type.is_list) argument = old;
    } else if (namesake != offered.end() && !is_expression({parameter.type.kind})) {
      argument = old.children[namesake - offered.begin()];
    }
  }
  return call;
}

/// The symbol takes the first place of its kind.
std::optional<Tree> with_debut(Tree tree, const Symbol& symbol, const Grammar& grammar) {
  for (const Site& site : sites_of(tree, grammar)) {
    const Symbol* holder = grammar.find(site.node->name);
    if (holder == nullptr || !holder->is_primitive() || holder->kind != symbol.kind) continue;
    replace(site, successor(symbol, *site.node, grammar));
    return tree;
  }
  return std::nullopt;
}

/// Tuning moves every constant, so one that was 0 seldom stays exactly that.
bool is_switched_off(const Site& site) {
  const Parameter* parameter = site.place.parameter;
  return parameter != nullptr && site.range && site.range->low == 0 && site.range->scale != Scale::integer &&
         parameter->fallback == constant(0) && site.node->is_constant() &&
         site.node->value < site.range->high / 10;
}

}  // namespace

std::vector<Tree> debuts_in(const Tree& tree, const Grammar& grammar) {
  Tree copy = tree;
  const std::vector<Site> sites = sites_of(copy, grammar);
  std::vector<Tree> debuts;
  for (const Symbol& symbol : grammar.symbols) {
    const auto is_it = [&](const Site& site) { return site.node->name == symbol.name; };
    if (!symbol.is_primitive() || std::any_of(sites.begin(), sites.end(), is_it)) continue;
    std::optional<Tree> debut = with_debut(tree, symbol, grammar);
    if (debut && !find_fault(*debut, grammar)) debuts.push_back(std::move(*debut));
  }
  for (Tree& switched_on : with_each_switched_on(tree, grammar)) debuts.push_back(std::move(switched_on));
  return debuts;
}

std::vector<Tree> with_each_switched_on(Tree tree, const Grammar& grammar) {
  std::vector<Tree> trees;
  for (const Site& site : sites_of(tree, grammar)) {
    if (!is_switched_off(site)) continue;
    const Fixed off = std::exchange(site.node->value, tidied(site.range->high / 3, site.range));
    trees.push_back(tree);
    site.node->value = off;
  }
  return trees;
}

}  // namespace drover::detail
