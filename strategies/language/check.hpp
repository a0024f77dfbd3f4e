#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "strategies/language/grammar.hpp"

namespace drover {

inline constexpr int max_tree_depth = 64;
inline constexpr int max_tree_nodes = 5000;

/// Where a node stands in a tree.
struct Place {
  Type type;
  /// Whose range and item counts the node must keep. Null at the root and inside an expression, where a
  /// constant is free because the expression's result is clamped.
  const Parameter* parameter = nullptr;
};

Place root_place(const Grammar& grammar);

/// `node` stands at `place` and has no fault of its own.
Place child_place(const Tree& node, const Place& place, std::size_t index, const Grammar& grammar);

/// Why `node` may not stand at `place`, whatever its children are.
std::optional<std::string> node_fault(const Tree& node, const Place& place, const Grammar& grammar);

/// Why `tree` is not a well-typed pipeline within the limits.
std::optional<std::string> find_fault(const Tree& tree, const Grammar& grammar);

/// The nearest constant that `range` admits.
double fit(double value, const Domain& range);

}  // namespace drover
