#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "strategies/language/check.hpp"

namespace drover::testing {

/// Draws well-typed trees that are wilder than evolution's: often at the ends of ranges, with any expression.
class RandomPipelines {
 public:
  /// `branch_percent` is the chance of a branch between primitives or lists, where one may stand.
  RandomPipelines(const Grammar& grammar, std::uint64_t seed, int branch_percent = 0)
      : grammar_(grammar), random_(seed), branch_percent_(branch_percent) {}

  Tree draw(int depth = 5) { return draw(root_place(grammar_), depth); }

  Tree draw_with(const std::string& name) {
    for (int attempt = 0; attempt < 100'000; ++attempt) {
      Tree tree = draw();
      if (contains(tree, name)) return tree;
    }
    throw std::logic_error("no pipeline has a place for " + name);
  }

  static bool contains(const Tree& tree, const std::string& name) {
    return tree.name == name || std::any_of(tree.children.begin(), tree.children.end(),
                                            [&](const Tree& child) { return contains(child, name); });
  }

 private:
  Tree draw(const Place& place, int depth) {
    const Type& type = place.type;
    const bool is_number = is_expression(type) && type.kind == number_kind;
    if (depth > 0 && random_.percent(is_expression(type) ? 8 : branch_percent_)) {
      return with_children(Tree::branch_name, 3, place, depth);
    }
    if (type.is_list) {
      const int fewest = place.parameter->fewest_items;
      return with_children(Tree::list_name, random_.between(fewest, place.parameter->most_items), place,
                           depth);
    }
    if (is_number && random_.percent(place.parameter != nullptr ? 60 : 25)) {
      const Domain range = place.parameter != nullptr ? place.parameter->range : Domain{-20, 20};
      return {std::string(Tree::constant_name), constant(range), {}};
    }
    std::vector<const Symbol*> choices;
    const bool wants_leaf = is_number && (depth <= 0 || random_.percent(30));
    for (const Symbol& symbol : grammar_.symbols) {
      if (symbol.kind != type.kind || !includes(type.scope, symbol.scope)) continue;
      if (!is_number || symbol.parameters.empty() == wants_leaf) choices.push_back(&symbol);
    }
    const Symbol& symbol = *random_.pick(choices);
    if (depth <= 0 && symbol.is_primitive()) return symbol.with_defaults();
    return with_children(symbol.name, symbol.parameters.size(), place, depth);
  }

  Tree with_children(std::string_view name, std::size_t count, const Place& place, int depth) {
    Tree tree{std::string(name), {}, {}};
    for (std::size_t index = 0; index < count; ++index) {
      tree.children.push_back(draw(child_place(tree, place, index, grammar_), depth - 1));
    }
    return tree;
  }

  double constant(const Domain& range) {
    if (random_.percent(30)) return random_.percent(50) ? range.low : range.high;
    const std::int64_t low = to_fixed(range.low).raw();
    const auto span = static_cast<std::uint64_t>(to_fixed(range.high).raw() - low);
    const double value =
        to_double(Fixed::from_raw(low + static_cast<std::int64_t>(random_.next() % (span + 1))));
    return fit(random_.percent(25) ? std::round(value) : value, range);
  }

  const Grammar& grammar_;
  Random random_;
  int branch_percent_;
};

}  // namespace drover::testing
