#pragma once

#include "core/random.hpp"
#include "evolve/variation/freedom.hpp"

// Changes that treat a parameter's formula as a sum of terms.
namespace drover::detail {

/// The formula of a site that has a nudge, plus a term that changes it a little: a feature, a product, a
/// ratio, or a feature bent at one of its usual values.
Tree with_small_term(const Site& site, const Grammar& grammar, Random& random);

/// Adds a small term to one formula, or drops one.
void mutate_term(Tree& tree, const Freedom& freedom, Random& random);

/// With constants worked out, like terms added up, and choices between equals made. Never larger.
Tree simplified(const Tree& formula, const Grammar& grammar);

/// Simplifies the formulas that `tree` has and `parent` has not.
void simplify_new_formulas(Tree& tree, Tree parent, const Freedom& freedom);

/// The tree with 0 for each formula that is bred as a sum of terms.
Tree without_sums(Tree tree, const Freedom& freedom);

}  // namespace drover::detail
