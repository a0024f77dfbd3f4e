#pragma once

#include <vector>

#include "evolve/search/problem.hpp"

namespace drover::detail {

/// A pipeline may begin with branches of which the run's cases take only one side. These are its frame. The
/// search sees only what is inside, so the sides for other boards cost it nothing and stay as they are.
class Frame {
 public:
  explicit Frame(const Problem& problem) : problem_(problem) {}

  Tree inside(Tree pipeline) const;

  /// `pipeline`, with `part` inside its frame.
  Tree refilled(Tree pipeline, Tree part) const;

 private:
  Tree& opening_of(Tree& pipeline) const;

  const Problem& problem_;
  mutable std::vector<Features> sample_;  ///< Drawn for the first branch.
};

}  // namespace drover::detail
