#pragma once

#include "core/random.hpp"
#include "evolve/variation/freedom.hpp"

// Each mutation changes a well-typed tree in place. It may find nothing to change, or break a rule of scope,
// size or freedom: `breed` checks the result and tries again.
namespace drover::detail {

/// Replaces a part with a random one.
void mutate_subtree(Tree& tree, const Freedom& freedom, Random& random);

/// Gives an argument its default again.
void mutate_reset(Tree& tree, const Freedom& freedom, Random& random);

/// Swaps one symbol for another of its kind, and keeps the arguments that both take.
void mutate_point(Tree& tree, const Freedom& freedom, Random& random);

/// Moves one or a few constants, farther than tuning would.
void mutate_constant(Tree& tree, const Freedom& freedom, Random& random);

/// Inserts, repeats, removes or swaps items of a list.
void mutate_list(Tree& tree, const Freedom& freedom, Random& random);

/// Puts a new node above a part: a branch, an operator, or a primitive that takes its own kind.
void mutate_wrap(Tree& tree, const Freedom& freedom, Random& random);

/// The site's number plus a term that changes it a little: a feature, a product, a ratio, or a feature bent
/// at one of its usual values. A constant keeps its mean.
Tree with_small_term(const Site& site, const Grammar& grammar, Random& random);
void mutate_term(Tree& tree, const Freedom& freedom, Random& random);

/// Replaces a node by a part of itself.
void mutate_shrink(Tree& tree, const Freedom& freedom, Random& random);

}  // namespace drover::detail
