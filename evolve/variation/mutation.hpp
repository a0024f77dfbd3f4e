#pragma once

#include <vector>

#include "core/random.hpp"
#include "strategies/language/grammar.hpp"

// Each mutation changes a well-typed tree in place. It may find nothing to change, or break a rule of scope
// or size: `breed` checks the result and tries again.
namespace drover::detail {

/// Replaces a part with a random one.
void mutate_subtree(Tree& tree, const Grammar& grammar, Random& random);

/// Gives an argument its default again.
void mutate_reset(Tree& tree, const Grammar& grammar, Random& random);

/// Swaps one symbol for another of its kind, and keeps the arguments that both take.
void mutate_point(Tree& tree, const Grammar& grammar, Random& random);

/// Moves one or a few constants, farther than tuning would.
void mutate_constant(Tree& tree, const Grammar& grammar, Random& random);

/// Inserts, repeats, removes or swaps items of a list.
void mutate_list(Tree& tree, const Grammar& grammar, Random& random);

/// Puts a new node above a part: a branch, a term in a feature, or a primitive that takes its own kind.
void mutate_wrap(Tree& tree, const Grammar& grammar, Random& random);

/// Makes one of the `cuts_of` the tree.
void mutate_shrink(Tree& tree, const Grammar& grammar, Random& random);

/// Each well-typed tree that lacks one list item, or has one node replaced by a part of itself.
std::vector<Tree> cuts_of(Tree tree, const Grammar& grammar);

}  // namespace drover::detail
