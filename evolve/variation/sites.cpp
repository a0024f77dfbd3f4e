#include "evolve/variation/sites.hpp"

#include <algorithm>
#include <utility>

namespace drover::detail {
namespace {

/// The range of an operand whose own parameter says nothing.
std::optional<Domain> operand_range(const Site& site, std::size_t index, const Grammar& grammar) {
  const Tree& node = *site.node;
  if (node.is_branch()) return index == 0 ? std::nullopt : site.range;
  if (node.name == "min" || node.name == "max" || is_ramp(node, grammar)) return site.range;
  if (site.place.type.kind != condition_kind || node.children.size() != 2) return std::nullopt;
  const Symbol* compared = grammar.find(node.children[1 - index].name);
  if (compared == nullptr || !compared->parameters.empty()) return std::nullopt;
  // A threshold that the feature's usual values do not hold is not to be pulled among them.
  const Tree& own = node.children[index];
  if (own.is_constant() && fit(own.value, compared->range) != own.value) return std::nullopt;
  return compared->range;
}

void collect_sites(const Site& site, const Grammar& grammar, std::vector<Site>& sites) {
  sites.push_back(site);
  for (std::size_t index = 0; index < site.node->children.size(); ++index) {
    collect_sites(child_site(site, index, grammar), grammar, sites);
  }
}

}  // namespace

Site child_site(const Site& site, std::size_t index, const Grammar& grammar) {
  Site child{&site.node->children[index], child_place(*site.node, site.place, index, grammar), {}, false};
  child.in_condition = site.in_condition || child.place.type.kind == condition_kind;
  if (child.place.type.kind == number_kind) {
    const Parameter* parameter = child.place.parameter;
    // The range of a judge or a key is only a safeguard, and says nothing of the sizes within it.
    if (parameter != nullptr && !grammar.rules_of(child.place.type.scope).compares)
      child.range = parameter->range;
    if (parameter == nullptr) child.range = operand_range(site, index, grammar);
  }
  return child;
}

std::vector<Site> sites_of(Tree& tree, const Grammar& grammar) {
  std::vector<Site> sites;
  collect_sites({&tree, root_place(grammar), {}, false}, grammar, sites);
  return sites;
}

std::vector<Tree> heirs_of(const Site& site, const Grammar& grammar) {
  std::vector<Tree> heirs;
  for (std::size_t index = 0; index < site.node->children.size(); ++index) {
    const Site child = child_site(site, index, grammar);
    if (child.place.type == site.place.type) {
      heirs.push_back(*child.node);
    } else if (child.node->is_list() && child.place.type.kind == site.place.type.kind) {
      heirs.insert(heirs.end(), child.node->children.begin(), child.node->children.end());
    }
  }
  return heirs;
}

int size_of(const Tree& tree) {
  int size = 1;
  for (const Tree& child : tree.children) size += size_of(child);
  return size;
}

std::set<std::string> primitives_in(const Tree& tree, const Grammar& grammar) {
  std::set<std::string> names;
  if (tree.is_constant()) return names;
  const Symbol* symbol = grammar.find(tree.name);
  if (symbol != nullptr && !symbol->is_primitive()) return names;
  if (symbol != nullptr) names.insert(tree.name);
  for (const Tree& child : tree.children) names.merge(primitives_in(child, grammar));
  return names;
}

void replace(const Site& site, Tree part) {
  if (part.is_constant() && site.place.parameter != nullptr) {
    part.value = fit(part.value, site.place.parameter->range);
  }
  *site.node = std::move(part);
}

}  // namespace drover::detail
