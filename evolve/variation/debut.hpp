#pragma once

#include <vector>

#include "evolve/variation/freedom.hpp"

namespace drover::detail {

/// The tree with each primitive that it lacks, in each place of its kind: instead of what is there, round it,
/// or first in a list. The primitive has its default numbers. The first place of every primitive comes
/// first, then all others, then those of partners together, then the debuts of arguments.
std::vector<Tree> debuts_in(const Tree& tree, const Freedom& freedom);

/// For each argument that its default of 0 switches off and that is still in the lowest tenth of its range,
/// the tree with that a third up the range.
std::vector<Tree> with_each_switched_on(Tree tree, const Freedom& freedom);

/// For each number that is an argument, the trees with it far lower and far higher. One that is a formula
/// gives way to a constant, since its slopes may have been fitted to other boards. Judges and keys stay.
std::vector<Tree> with_each_stretched(const Tree& tree, const Freedom& freedom);

/// For each primitive of the tree, the tree with its default numbers.
std::vector<Tree> with_each_reset(Tree tree, const Freedom& freedom);

}  // namespace drover::detail
