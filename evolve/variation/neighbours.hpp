#pragma once

#include "evolve/variation/freedom.hpp"

namespace drover::detail {

/// A tree that differs from another by one systematic change.
struct Neighbour {
  Tree tree;
  std::string_view origin;
  std::string key;  ///< Names the change, also when it is made to a similar tree.
  int tier = 0;     ///< 1 for stretches and a primitive's later debuts, 2 for partners, and 0 for the rest.
};

/// - `debut`: each primitive that the tree lacks, with its defaults, in each place of its kind: instead of
///   what is there, round it, or first in a list. Also the grammar's partners together.
/// - `stretch`: a low and a high constant for each formula, which may have been fitted to other cases.
/// - `shrink`: each list without each item, and each primitive or branch replaced by a part of itself.
/// - `reset`: each primitive of the tree with its default numbers, and with all its defaults.
std::vector<Neighbour> neighbours_of(const Tree& tree, const Freedom& freedom);

/// The sites that may vary, each with a name that survives changes elsewhere in the tree.
std::vector<std::pair<std::string, Site>> keyed_sites(Tree& tree, const Freedom& freedom);

}  // namespace drover::detail
