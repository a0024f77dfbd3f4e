#pragma once

#include "evolve/variation/freedom.hpp"

namespace drover::detail {

/// A tree that differs from another by one systematic change.
struct Neighbour {
  Tree tree;
  std::string_view origin;
  std::string key;  ///< Names the change, also when it is made to a similar tree.
  int tier = 0;     ///< 0 for resets and each primitive's first debut, 2 for partners, and 1 for the rest.
};

/// - `debut`: each primitive that the tree lacks, with its defaults, in each place of its kind: instead of
///   what is there, round it, or first in a list. Also the grammar's partners together.
/// - `stretch`: each number that is an argument, far lower and far higher. One that is a formula gives way to
///   a constant, since it may have been fitted to other cases.
/// - `reset`: each primitive of the tree with its default numbers, and with all its defaults.
std::vector<Neighbour> neighbours_of(const Tree& tree, const Freedom& freedom);

/// The sites that may vary, each with a name that survives changes elsewhere in the tree.
std::vector<std::pair<std::string, Site>> keyed_sites(Tree& tree, const Freedom& freedom);

}  // namespace drover::detail
