#pragma once

#include "core/random.hpp"
#include "evolve/variation/freedom.hpp"

namespace drover::detail {

/// Replaces a part of `tree` with any part of `donor` of the same type.
void cross_subtrees(Tree& tree, Tree donor, const Freedom& freedom, Random& random);

/// Walks both trees as far as they agree, and takes each difference from either at random.
void blend(Tree& tree, const Tree& donor, Random& random);

/// A tree that acts as `specialist` where `condition` holds, and otherwise as `generalist`. The branches
/// stand as low as makes it smallest.
Tree graft(const Tree& generalist, const Tree& specialist, const Tree& condition);

/// `mine` with the changes that lead from `base` to `theirs`, where it has none of its own.
Tree merge(const Tree& base, const Tree& mine, const Tree& theirs);

/// `after`, in which the parts that it has kept of `before` are as they now are in `current`. `current` has
/// the same shape as `before` at its root.
Tree rebased(const Tree& after, const Tree& before, const Tree& current);

}  // namespace drover::detail
