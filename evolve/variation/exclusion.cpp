#include "evolve/variation/exclusion.hpp"

#include <algorithm>
#include <utility>

namespace drover::detail {
namespace {

class Stripper {
 public:
  Stripper(const Grammar& whole, const Grammar& narrow) : whole_(whole), narrow_(narrow) {}

  std::optional<Tree> strip(const Tree& tree, const Place& place) const {
    if (std::optional<Tree> kept = remains_of(tree, place)) return kept;
    const Parameter* parameter = place.parameter;
    if (parameter != nullptr && parameter->type == place.type) {
      if (std::optional<Tree> usual = remains_of(parameter->fallback, place)) return usual;
    }
    for (const Symbol& symbol : narrow_.symbols) {
      if (symbol.kind == place.type.kind) return symbol.with_defaults();
    }
    return std::nullopt;
  }

 private:
  /// Nothing if the tree is barred and holds no part of its own kind that is not.
  std::optional<Tree> remains_of(const Tree& tree, const Place& place) const {
    if (place.type.kind == number_kind || place.type.kind == condition_kind) return tree;
    if (tree.is_list()) return list_of(tree, place);
    if (!tree.is_branch() && narrow_.find(tree.name) == nullptr) return heir_of(tree, place);
    Tree kept = tree;
    for (std::size_t index = 0; index < kept.children.size(); ++index) {
      std::optional<Tree> child = strip(tree.children[index], child_place(tree, place, index, whole_));
      if (!child) return std::nullopt;
      kept.children[index] = std::move(*child);
    }
    return kept;
  }

  std::optional<Tree> list_of(const Tree& list, const Place& place) const {
    const Place item_place = child_place(list, place, 0, whole_);
    Tree kept{list.name, {}, {}};
    for (const Tree& item : list.children) {
      if (std::optional<Tree> rest = remains_of(item, item_place)) kept.children.push_back(std::move(*rest));
    }
    while (std::ssize(kept.children) < place.parameter->fewest_items) {
      std::optional<Tree> stand_in = strip(list.children.front(), item_place);
      if (!stand_in) return std::nullopt;
      kept.children.push_back(std::move(*stand_in));
    }
    return kept;
  }

  std::optional<Tree> heir_of(const Tree& barred, const Place& place) const {
    for (std::size_t index = 0; index < barred.children.size(); ++index) {
      const Place below = child_place(barred, place, index, whole_);
      if (below.type.kind != place.type.kind) continue;
      const Tree& part = barred.children[index];
      for (const Tree& heir : part.is_list() ? part.children : std::vector{part}) {
        if (heir.is_branch() && below.type.is_list && !part.is_list()) continue;
        if (std::optional<Tree> kept = remains_of(heir, place)) return kept;
      }
    }
    return std::nullopt;
  }

  const Grammar& whole_;
  const Grammar& narrow_;
};

/// Nothing while `narrow` lacks something that one of its defaults needs.
std::optional<Symbol> with_stand_ins(Symbol symbol, const Grammar& whole, const Grammar& narrow) {
  for (Parameter& parameter : symbol.parameters) {
    if (!symbol.is_primitive()) break;
    std::optional<Tree> fallback = stripped(parameter.fallback, {parameter.type, &parameter}, whole, narrow);
    if (!fallback) return std::nullopt;
    parameter.fallback = std::move(*fallback);
  }
  return symbol;
}

}  // namespace

std::optional<Tree> stripped(const Tree& tree, const Place& place, const Grammar& whole,
                             const Grammar& narrow) {
  if (place.type.is_list && tree.is_list() && tree.children.empty()) return tree;
  std::optional<Tree> kept = Stripper(whole, narrow).strip(tree, place);
  // The first of a kind is no stand-in for a list of it.
  if (kept && place.type.is_list && !kept->is_list() && !kept->is_branch()) return std::nullopt;
  return kept;
}

Grammar grammar_without(const Grammar& grammar, const std::vector<std::string>& names) {
  // First those that can be built at all, from the simplest up; then their defaults, from all of them.
  Grammar usable = grammar;
  usable.symbols.clear();
  for (bool grew = true; std::exchange(grew, false);) {
    for (const Symbol& symbol : grammar.symbols) {
      if (usable.find(symbol.name) != nullptr || std::count(names.begin(), names.end(), symbol.name) > 0)
        continue;
      if (std::optional<Symbol> built = with_stand_ins(symbol, grammar, usable)) {
        usable.symbols.push_back(std::move(*built));
        grew = true;
      }
    }
  }
  Grammar narrow = grammar;
  narrow.symbols.clear();
  for (const Symbol& symbol : grammar.symbols) {
    if (usable.find(symbol.name) != nullptr)
      narrow.symbols.push_back(with_stand_ins(symbol, grammar, usable).value());
  }
  return narrow;
}

}  // namespace drover::detail
