#pragma once

#include <string>
#include <vector>

#include "strategies/base/features.hpp"
#include "strategies/language/grammar.hpp"

namespace drover::cli {

/// A pipeline less one of its parts.
struct Ablation {
  std::string change;  ///< Such as "improve: without trim".
  Tree pipeline;
};

/// Each item dropped from its list, each branch cut to one side, each wrapping primitive peeled off, each
/// other primitive replaced by the plainest of its kind, each number put back to its default, and each term
/// dropped from its sum. All are well typed and differ from each other. A side of a branch that none of the
/// `cases` takes is left alone, and so is the branch.
std::vector<Ablation> ablations(const Tree& pipeline, const Grammar& grammar, std::vector<Features> cases);

}  // namespace drover::cli
