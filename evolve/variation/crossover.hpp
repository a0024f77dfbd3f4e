#pragma once

#include "core/random.hpp"
#include "evolve/variation/freedom.hpp"

namespace drover::detail {

/// Replaces a part of `tree` with any part of `donor` of the same type, or with a branch between the two.
void cross_subtrees(Tree& tree, Tree donor, const Freedom& freedom, Random& random);

/// Walks both trees as far as they agree, and takes each difference from either at random.
void blend(Tree& tree, const Tree& donor, Random& random);

}  // namespace drover::detail
