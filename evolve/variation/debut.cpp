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

bool takes_own_kind(const Symbol& symbol) {
  return std::any_of(symbol.parameters.begin(), symbol.parameters.end(),
                     [&](const Parameter& parameter) { return parameter.type.kind == symbol.kind; });
}

/// What may stand at a site to bring the symbol in. `is_first` says that no earlier site has its kind.
std::vector<Tree> entrances(const Symbol& symbol, const Site& site, bool is_first, const Grammar& grammar) {
  const Tree& old = *site.node;
  if (old.is_list()) {
    if (takes_own_kind(symbol)) return {};
    Tree longer = old;
    longer.children.insert(longer.children.begin(), symbol.with_defaults());
    if (old.children.empty()) return {longer};
    return {longer, {old.name, {}, {symbol.with_defaults()}}};
  }
  const bool is_item = site.place.parameter != nullptr && site.place.parameter->type.is_list;
  if (old.is_branch() || is_item) return {};
  std::vector<Tree> parts{successor(symbol, old, grammar)};
  // What is there may have been tuned to need what the newcomer does away with.
  if (is_first && takes_own_kind(symbol)) parts.push_back(symbol.with_defaults());
  return parts;
}

/// For each place of the symbol's kind, the trees that have it there.
std::vector<std::vector<Tree>> debuts_of(const Symbol& symbol, const Tree& host, const Freedom& freedom) {
  std::vector<std::vector<Tree>> by_place;
  Tree copy = host;
  const std::vector<Site> sites = freedom.sites_of(copy);
  for (std::size_t index = 0; index < sites.size(); ++index) {
    if (sites[index].place.type.kind != symbol.kind) continue;
    std::vector<Tree> trees;
    for (Tree& part : entrances(symbol, sites[index], by_place.empty(), freedom.grammar())) {
      Tree tree = host;
      replace(freedom.sites_of(tree)[index], std::move(part));
      if (freedom.permits(host, tree)) trees.push_back(std::move(tree));
    }
    if (!trees.empty()) by_place.push_back(std::move(trees));
  }
  return by_place;
}

/// Calls `visit(debuts_of(symbol))` for each primitive that the tree lacks and has a place for; only for
/// those of `kind`, if it names one.
template <class Visit>
void for_each_newcomer(const Tree& tree, const Freedom& freedom, std::string_view kind, Visit visit) {
  const std::set<std::string> present = primitives_in(tree, freedom.grammar());
  for (const Symbol& symbol : freedom.grammar().symbols) {
    if (!symbol.is_primitive() || present.contains(symbol.name) || (!kind.empty() && symbol.kind != kind))
      continue;
    const std::vector<std::vector<Tree>> by_place = debuts_of(symbol, tree, freedom);
    if (!by_place.empty()) visit(by_place);
  }
}

/// Tuning moves every constant, so one that was 0 seldom stays exactly that.
bool is_switched_off(const Site& site) {
  const Parameter* parameter = site.place.parameter;
  return parameter != nullptr && site.range && site.range->low == 0 && site.range->scale != Scale::integer &&
         parameter->fallback == constant(0) && site.node->is_constant() &&
         site.node->value < site.range->high / 10;
}

}  // namespace

std::vector<Tree> debuts_in(const Tree& tree, const Freedom& freedom) {
  using Places = std::vector<std::vector<Tree>>;
  std::vector<Tree> debuts;
  const auto add = [&](const std::vector<Tree>& trees) {
    for (const Tree& debut : trees) {
      if (std::find(debuts.begin(), debuts.end(), debut) == debuts.end()) debuts.push_back(debut);
    }
  };
  for_each_newcomer(tree, freedom, "", [&](const Places& places) { add({places[0][0]}); });
  for_each_newcomer(tree, freedom, "",
                    [&](const Places& places) { std::for_each(places.begin(), places.end(), add); });
  for (const auto& kinds : freedom.grammar().partners) {
    for_each_newcomer(tree, freedom, kinds.first, [&](const Places& firsts) {
      for_each_newcomer(firsts[0].back(), freedom, kinds.second,
                        [&](const Places& seconds) { add(seconds[0]); });
    });
  }
  add(with_each_switched_on(tree, freedom));
  return debuts;
}

std::vector<Tree> with_each_switched_on(Tree tree, const Freedom& freedom) {
  std::vector<Tree> trees;
  for (const Site& site : freedom.sites_of(tree)) {
    if (!is_switched_off(site)) continue;
    const Fixed off = std::exchange(site.node->value, tidied(site.range->high / 3, site.range));
    trees.push_back(tree);
    site.node->value = off;
  }
  return trees;
}

std::vector<Tree> with_each_stretched(const Tree& tree, const Freedom& freedom) {
  constexpr double far = 4;  // In steps.
  std::vector<Tree> trees;
  Tree copy = tree;
  const std::vector<Site> sites = freedom.sites_of(copy);
  for (std::size_t index = 0; index < sites.size(); ++index) {
    const Site& site = sites[index];
    if (!is_formula(site) || !site.range || freedom.grammar().rules_of(site.place.type.scope).nudge > 0)
      continue;
    for (const int way : {-1, 1}) {
      const Fixed value = site.node->is_constant()
                              ? tidied(shifted(site.node->value, site.range, way * far), site.range)
                              : part_way(*site.range, 0.5 + 0.3 * way);
      if (site.node->is_constant() && steps_between(site.node->value, value, site.range) < far / 2) continue;
      Tree stretched = tree;
      replace(freedom.sites_of(stretched)[index], constant(value));
      if (freedom.permits(tree, stretched)) trees.push_back(std::move(stretched));
    }
  }
  return trees;
}

std::vector<Tree> with_each_reset(Tree tree, const Freedom& freedom) {
  const Grammar& grammar = freedom.grammar();
  std::vector<Tree> trees;
  for (std::size_t index = 0, count = sites_of(tree, grammar).size(); index < count; ++index) {
    Tree reset = tree;
    Tree& node = *sites_of(reset, grammar)[index].node;
    const Symbol* symbol = grammar.find(node.name);
    if (symbol == nullptr || !symbol->is_primitive()) continue;
    for (std::size_t place = 0; place < node.children.size(); ++place) {
      const Parameter& parameter = symbol->parameters[place];
      if (parameter.type.kind == number_kind) node.children[place] = parameter.fallback;
    }
    if (reset != tree && freedom.permits(tree, reset)) trees.push_back(std::move(reset));
  }
  return trees;
}

}  // namespace drover::detail
