#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "strategies/language/check.hpp"

namespace drover::detail {

/// A node of a tree, with what an operator must know to replace it.
struct Site {
  Tree* node = nullptr;
  Place place;
  std::optional<Domain> range;  ///< The values that make sense for a number here, where that is known.
  bool in_condition = false;
};

/// In preorder. The sites are valid until the tree's shape changes.
std::vector<Site> sites_of(Tree& tree, const Grammar& grammar);

Site child_site(const Site& site, std::size_t index, const Grammar& grammar);

/// The arguments of the node, and the items of those, that could take its place.
std::vector<Tree> heirs_of(const Site& site, const Grammar& grammar);

/// Whether the site is a parameter's number as a whole.
inline bool is_formula(const Site& site) {
  return site.place.parameter != nullptr && !site.place.type.is_list && site.place.type.kind == number_kind;
}

/// Whether the node is an operator that goes from one value to another.
inline bool is_ramp(const Tree& node, const Grammar& grammar) {
  return std::any_of(grammar.scopes.begin(), grammar.scopes.end(),
                     [&](const auto& scope) { return scope.second.ramp == node.name; });
}

int size_of(const Tree& tree);

/// The names of the tree's primitives.
std::set<std::string> primitives_in(const Tree& tree, const Grammar& grammar);

/// Whether two nodes differ at most in their value and in what their children are.
inline bool same_shape(const Tree& a, const Tree& b) {
  return a.name == b.name && a.children.size() == b.children.size();
}

inline Tree constant(double value) { return {std::string(Tree::constant_name), value, {}}; }

inline Tree branch(Tree condition, Tree yes, Tree no) {
  return {std::string(Tree::branch_name), {}, {std::move(condition), std::move(yes), std::move(no)}};
}

/// Puts `part` at the site; a constant is fitted to the parameter there.
void replace(const Site& site, Tree part);

}  // namespace drover::detail
