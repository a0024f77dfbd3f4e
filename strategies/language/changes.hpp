#pragma once

#include <string>
#include <vector>

#include "strategies/language/grammar.hpp"

namespace drover {

/// One place where two pipelines differ.
struct Change {
  std::string path;    ///< Such as "improve[0].heat"; empty for the whole pipeline.
  std::string label;   ///< The end of the path, after the primitive that it belongs to: "reroute.heat".
  std::string before;  ///< Empty for an item that was added to a list.
  std::string after;   ///< Empty for one that was removed.

  bool operator==(const Change&) const = default;
};

/// The smallest parts that tell `after` from `before`; an expression changes as a whole. Constants that only
/// have another value come after changes of shape, and slight drifts last.
std::vector<Change> changes_between(const Tree& before, const Tree& after, const Grammar& grammar);

/// What the child at `index` is to its parent: a parameter's name, "[1]", "then".
std::string role_of(const Tree& parent, std::size_t index, const Grammar& grammar);

std::string path_below(const std::string& path, const std::string& role);

/// Whether the tree is a number or a condition.
bool is_formula(const Tree& tree, const Grammar& grammar);

namespace detail {

/// The same formula, in which no constant has halved or doubled, unless by a trifle.
bool has_only_drifted(const Tree& before, const Tree& after);

}  // namespace detail
}  // namespace drover
