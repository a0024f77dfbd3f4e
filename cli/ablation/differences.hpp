#pragma once

#include <set>
#include <string>
#include <vector>

#include "strategies/language/changes.hpp"

namespace drover::cli {

/// The differences between two pipelines, of which any can be made without the others.
class Differences {
 public:
  Differences(Tree start, Tree goal, const Grammar& grammar);

  /// Each has one change, except the last if there are slight drifts of constants: it has them all.
  const std::vector<std::vector<Change>>& all() const { return all_; }

  /// On one short line.
  std::string name(std::size_t difference) const;

  /// The start with these differences made. A list in it may have too few or too many items.
  Tree with(const std::set<std::size_t>& made) const;

 private:
  Tree start_;
  Tree goal_;
  const Grammar& grammar_;
  std::vector<std::vector<Change>> all_;
  std::size_t distinct_ = 0;  ///< How many are no drift.
};

}  // namespace drover::cli
