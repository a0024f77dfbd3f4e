#include "evolve/variation/mutation.hpp"

#include <algorithm>
#include <utility>

#include "evolve/variation/growth.hpp"
#include "evolve/variation/numbers.hpp"

namespace drover::detail {
namespace {

constexpr int regrown_depth = 2;

template <class Predicate>
std::optional<Site> pick_site(Tree& tree, const Freedom& freedom, Random& random, Predicate suits) {
  std::vector<Site> sites = freedom.sites_of(tree);
  std::erase_if(sites, [&](const Site& site) { return !suits(site); });
  if (sites.empty()) return std::nullopt;
  return random.pick(sites);
}

/// Formulas have most of the nodes, but primitives make most of the difference.
std::optional<Site> pick_part(Tree& tree, const Freedom& freedom, Random& random) {
  const bool in_formula = random.percent(25);
  const auto site = pick_site(tree, freedom, random, [&](const Site& any) {
    return is_expression(any.place.type) == in_formula && any.node != &tree;
  });
  return site ? site : pick_site(tree, freedom, random, [](const Site&) { return true; });
}

/// A few steps either way, or now and then anywhere in the range.
Tree jumped(const Site& site, const Grammar& grammar, Random& random) {
  const Numbers numbers{grammar, site.range};
  if (random.percent(15)) return constant(numbers.drawn(random));
  const double steps = 1.5 + 3.5 * uniform(random);
  return constant(numbers.tidied(numbers.shifted(site.node->value, random.percent(50) ? steps : -steps)));
}

/// The argument of `old` that can serve for the parameter at `index` of `symbol`.
const Tree* kept_argument(const Tree& old, const Symbol& symbol, std::size_t index, const Grammar& grammar) {
  if (!symbol.is_primitive()) return index < old.children.size() ? &old.children[index] : nullptr;
  const Parameter& wanted = symbol.parameters[index];
  const std::vector<Parameter>& offered = grammar.find(old.name)->parameters;
  for (std::size_t place = 0; place < offered.size(); ++place) {
    const bool means_the_same = offered[place].name == wanted.name || wanted.type.kind != number_kind;
    if (offered[place].type == wanted.type && means_the_same) return &old.children[place];
  }
  return nullptr;
}

/// A primitive or operator of the site's kind that takes the site's part as an argument or as the first item
/// of one.
std::optional<Tree> enclosed(const Site& site, const Grammar& grammar, Random& random) {
  std::vector<Tree> wrappers;
  for (const Symbol& symbol : grammar.symbols) {
    if (symbol.kind != site.place.type.kind || !includes(site.place.type.scope, symbol.scope)) continue;
    for (std::size_t index = 0; index < symbol.parameters.size(); ++index) {
      const Type& type = symbol.parameters[index].type;
      if (type.kind != symbol.kind) continue;
      Tree& argument =
          wrappers.emplace_back(Grower(grammar, random).call(symbol, site.place, 0)).children[index];
      if (!type.is_list) argument = *site.node;
      if (argument.is_list()) argument.children.insert(argument.children.begin(), *site.node);
    }
  }
  if (wrappers.empty()) return std::nullopt;
  return random.pick(wrappers);
}

}  // namespace

void mutate_subtree(Tree& tree, const Freedom& freedom, Random& random) {
  const Grammar& grammar = freedom.grammar();
  const auto site = pick_part(tree, freedom, random);
  if (site) replace(*site, Grower(grammar, random).part(site->place, site->range, regrown_depth));
}

void mutate_reset(Tree& tree, const Freedom& freedom, Random& random) {
  const auto site = pick_site(tree, freedom, random, [](const Site& any) {
    const Parameter* parameter = any.place.parameter;
    return parameter != nullptr && parameter->type == any.place.type && parameter->fallback != *any.node;
  });
  if (site) replace(*site, site->place.parameter->fallback);
}

void mutate_point(Tree& tree, const Freedom& freedom, Random& random) {
  const Grammar& grammar = freedom.grammar();
  const auto site = pick_part(tree, freedom, random);
  if (!site || grammar.find(site->node->name) == nullptr) return;
  Grower grower(grammar, random);
  const Tree& old = *site->node;
  const bool is_feature = is_expression(site->place.type) && old.children.empty();
  const Symbol* symbol =
      is_feature ? grower.feature(site->place.type.scope) : grower.symbol(site->place.type);
  if (symbol == nullptr || symbol->name == old.name) return;
  Tree swapped = grower.call(*symbol, site->place, 0);
  for (std::size_t index = 0; index < swapped.children.size(); ++index) {
    if (const Tree* kept = kept_argument(old, *symbol, index, grammar)) {
      replace(child_site({&swapped, site->place, site->range}, index, grammar), *kept);
    }
  }
  replace(*site, std::move(swapped));
}

void mutate_constant(Tree& tree, const Freedom& freedom, Random& random) {
  do {
    const auto site =
        pick_site(tree, freedom, random, [](const Site& any) { return any.node->is_constant(); });
    if (site) replace(*site, jumped(*site, freedom.grammar(), random));
  } while (random.percent(30));
}

void mutate_list(Tree& tree, const Freedom& freedom, Random& random) {
  const Grammar& grammar = freedom.grammar();
  const auto site = pick_site(tree, freedom, random, [](const Site& any) { return any.node->is_list(); });
  if (!site || Grower(grammar, random).symbol({site->place.type.kind}) == nullptr) return;
  std::vector<Tree>& items = site->node->children;
  const int count = static_cast<int>(items.size());
  const int choice = count == 0 ? 0 : random.below(5);
  if (choice <= 2) {
    const Place place = child_place(*site->node, site->place, 0, grammar);
    Tree item = choice == 2 ? random.pick(items) : Grower(grammar, random).part(place, site->range, choice);
    items.insert(items.begin() + random.below(count + 1), std::move(item));
  } else if (choice == 3) {
    items.erase(items.begin() + random.below(count));
  } else if (count > 1) {
    const int first = random.below(count - 1);
    std::swap(items[first], items[random.between(first + 1, count - 1)]);
  }
}

void mutate_wrap(Tree& tree, const Freedom& freedom, Random& random) {
  const Grammar& grammar = freedom.grammar();
  const bool at_number = random.percent(55);
  const auto site = pick_site(tree, freedom, random, [&](const Site& any) {
    return !any.in_condition && is_expression(any.place.type) == at_number;
  });
  if (!site) return;
  Grower grower(grammar, random);
  const Tree& old = *site->node;
  const Scope scope = site->place.type.scope;
  if (auto wrapper =
          site->place.type.is_list || random.percent(40) ? std::nullopt : enclosed(*site, grammar, random))
    return replace(*site, std::move(*wrapper));
  Tree other = old.is_constant() ? jumped(*site, grammar, random) : grower.part(site->place, site->range, 1);
  replace(*site, branch(grower.condition(scope), std::move(other), old));
}

void mutate_term(Tree& tree, const Freedom& freedom, Random& random) {
  const auto site = pick_site(tree, freedom, random, [](const Site& any) { return is_formula(any); });
  if (site) replace(*site, with_small_term(*site, freedom.grammar(), random));
}

void mutate_shrink(Tree& tree, const Freedom& freedom, Random& random) {
  const auto site =
      pick_site(tree, freedom, random, [](const Site& any) { return !any.node->children.empty(); });
  const std::vector<Tree> heirs = site ? heirs_of(*site, freedom.grammar()) : std::vector<Tree>{};
  if (site && !heirs.empty()) replace(*site, random.pick(heirs));
}

}  // namespace drover::detail
