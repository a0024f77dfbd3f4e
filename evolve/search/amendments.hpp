#pragma once

#include <limits>
#include <vector>

#include "evolve/search/state.hpp"
#include "evolve/variation/freedom.hpp"

// An amendment is a small change of shape, or a constant moved far, that one race could not tell from noise.
// Each probe has it in one half or the other, so the same evaluations weigh all amendments at once.
namespace drover::detail {

inline constexpr std::size_t any_number = std::numeric_limits<std::size_t>::max();

/// The differences that make `to` of `from`; none if they are more than `most`.
std::vector<Amendment> amendments_between(const Tree& from, const Tree& to, std::size_t most = 3);

/// Whether the tree has the part that the amendment replaces.
bool applies_to(const Amendment& amendment, Tree tree, const Grammar& grammar);

/// Whether it applies, and does more than tuning does anyway.
bool is_worth_weighing(const Amendment& amendment, Tree tree, const Grammar& grammar);

/// The parts that the amendment keeps stay as they are in `tree`. Leaves the tree as it is if the amendment
/// does not apply, or is not permitted.
void amend(Tree& tree, const Amendment& amendment, const Freedom& freedom);

/// Whether they replace the same part.
bool overlap(const Amendment& a, const Amendment& b);

/// What the probes say for it, in standard errors; 0 until there are enough.
double evidence_for(const Amendment& amendment);

/// Whether they speak for it.
bool is_carried(const Amendment& amendment);

/// Whether they speak against it, or have long said nothing.
bool is_rejected(const Amendment& amendment);

}  // namespace drover::detail
