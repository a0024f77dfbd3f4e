#pragma once

#include <vector>

#include "strategies/language/grammar.hpp"

namespace drover::detail {

/// For each primitive that the tree lacks and has a place for, the tree with it. The primitive has its
/// default numbers, and takes over the parts of the one that it replaces or encloses.
/// Then, for each argument that its default of 0 switches off and that is still in the lowest tenth of its
/// range, the tree with that a third up the range.
std::vector<Tree> debuts_in(const Tree& tree, const Grammar& grammar);

/// The debuts of arguments alone.
std::vector<Tree> with_each_switched_on(Tree tree, const Grammar& grammar);

}  // namespace drover::detail
