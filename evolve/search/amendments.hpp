#pragma once

#include <vector>

#include "evolve/search/state.hpp"
#include "strategies/language/grammar.hpp"

// An amendment is a small change of shape, or a constant moved far, that one race could not tell from noise.
// Each probe has it in one half or the other, so the same evaluations weigh all amendments at once.
namespace drover::detail {

/// The differences that make `to` of `from`; none if they are many or large.
std::vector<Amendment> amendments_between(const Tree& from, const Tree& to);

/// Whether the tree has the part that the amendment replaces.
bool applies_to(const Amendment& amendment, Tree tree, const Grammar& grammar);

/// Leaves the tree as it is if the amendment does not apply, or would make it ill typed.
void amend(Tree& tree, const Amendment& amendment, const Grammar& grammar);

/// Whether one would undo the other.
bool overlap(const Amendment& a, const Amendment& b);

/// Whether the probes speak for it.
bool is_carried(const Amendment& amendment);

/// Whether they speak against it, or have long said nothing.
bool is_rejected(const Amendment& amendment);

}  // namespace drover::detail
