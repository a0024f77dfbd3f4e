#include "evolve/variation/neighbours.hpp"

#include <algorithm>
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

void name_nodes(const Tree& node, std::string key, const Grammar& grammar, std::map<std::string, int>& uses,
                std::map<const Tree*, std::string>& keys) {
  keys[&node] = key;
  if (const Symbol* symbol = grammar.find(node.name); symbol != nullptr && symbol->is_primitive())
    key = node.name + "#" + std::to_string(uses[node.name]++);
  for (std::size_t index = 0; index < node.children.size(); ++index)
    name_nodes(node.children[index], key + "." + std::to_string(index), grammar, uses, keys);
}

/// Gathers the neighbours of one tree.
class Neighbourhood {
 public:
  Neighbourhood(const Tree& host, const Freedom& freedom)
      : host_(host),
        copy_(host),
        freedom_(freedom),
        grammar_(freedom.grammar()),
        sites_(keyed_sites(copy_, freedom)) {}

  /// Only of `kind` and in its first place, if one is named.
  std::vector<Neighbour> debuts(std::string_view kind = "") {
    std::vector<Neighbour> found;
    const std::set<std::string> present = primitives_in(host_, grammar_);
    for (const Symbol& symbol : grammar_.symbols) {
      if (!symbol.is_primitive() || present.contains(symbol.name) || (!kind.empty() && symbol.kind != kind))
        continue;
      const std::size_t before = found.size();
      for (const auto& [key, site] : sites_) {
        if (site.place.type.kind != symbol.kind || (!kind.empty() && found.size() > before)) continue;
        std::string name = symbol.name + "@" + key;
        for (Tree& part : entrances(symbol, site, found.size() == before, grammar_))
          add(found, site, std::move(part), "debut", name += "'");
      }
      if (found.size() > before) found[before].tier = 0;
    }
    return found;
  }

  std::vector<Neighbour> stretches() {
    std::vector<Neighbour> found;
    for (const auto& [key, site] : sites_) {
      if (!is_formula(site) || site.node->is_constant() || !site.range ||
          grammar_.rules_of(site.place.type.scope).nudge > 0)
        continue;
      const Numbers numbers{grammar_, site.range};
      add(found, site, constant(numbers.part_way(0.2)), "stretch", key + "<");
      add(found, site, constant(numbers.part_way(0.8)), "stretch", key + ">");
    }
    return found;
  }

  std::vector<Neighbour> shrinkings() {
    std::vector<Neighbour> found;
    for (const auto& [key, site] : sites_) {
      if (is_expression({site.place.type.kind})) continue;
      std::string name = key;
      for (Tree& heir : heirs_of(site, grammar_)) add(found, site, std::move(heir), "shrink", name += "-");
      for (int index = 0; site.node->is_list() && index < std::ssize(site.node->children); ++index) {
        Tree shorter = *site.node;
        shorter.children.erase(shorter.children.begin() + index);
        add(found, site, std::move(shorter), "shrink", name += "-");
      }
    }
    return found;
  }

  std::vector<Neighbour> resets() {
    std::vector<Neighbour> found;
    for (const Site& site : sites_of(copy_, grammar_)) {
      const Symbol* symbol = grammar_.find(site.node->name);
      if (symbol == nullptr || !symbol->is_primitive()) continue;
      Tree reset = *site.node;
      for (std::size_t place = 0; place < reset.children.size(); ++place) {
        if (symbol->parameters[place].type.kind == number_kind)
          reset.children[place] = symbol->parameters[place].fallback;
      }
      add(found, site, std::move(reset), "reset", symbol->name);
      if (std::any_of(symbol->parameters.begin(), symbol->parameters.end(),
                      [](const Parameter& one) { return one.type.kind != number_kind; }))
        add(found, site, symbol->with_defaults(), "reset", symbol->name + "()");
    }
    return found;
  }

 private:
  void add(std::vector<Neighbour>& found, const Site& site, Tree part, std::string_view origin,
           const std::string& key) {
    if (part == *site.node) return;
    // Moving the node away and back leaves its children, and so the other sites, where they are.
    Tree old = std::move(*site.node);
    replace(site, std::move(part));
    if (freedom_.permits(host_, copy_))
      found.push_back({copy_, origin, key, origin == "debut" || origin == "stretch" ? 1 : 0});
    *site.node = std::move(old);
  }

  const Tree& host_;
  Tree copy_;
  const Freedom& freedom_;
  const Grammar& grammar_;
  std::vector<std::pair<std::string, Site>> sites_;
};

}  // namespace

std::vector<std::pair<std::string, Site>> keyed_sites(Tree& tree, const Freedom& freedom) {
  std::map<std::string, int> uses;
  std::map<const Tree*, std::string> keys;
  name_nodes(tree, "", freedom.grammar(), uses, keys);
  std::vector<std::pair<std::string, Site>> sites;
  for (const Site& site : freedom.sites_of(tree)) sites.emplace_back(keys.at(site.node), site);
  return sites;
}

std::vector<Neighbour> neighbours_of(const Tree& tree, const Freedom& freedom) {
  Neighbourhood near(tree, freedom);
  std::vector<Neighbour> all;
  const auto append = [&](std::vector<Neighbour> some, const std::string& prefix) {
    for (Neighbour& one : some)
      all.push_back({std::move(one.tree), one.origin, prefix + one.key, prefix.empty() ? one.tier : 2});
  };
  append(near.resets(), "");
  append(near.shrinkings(), "");
  append(near.debuts(), "");
  append(near.stretches(), "");
  for (const auto& [first_kind, second_kind] : freedom.grammar().partners) {
    for (const Neighbour& first : near.debuts(first_kind))
      append(Neighbourhood(first.tree, freedom).debuts(second_kind), first.key);
  }
  return all;
}

}  // namespace drover::detail
