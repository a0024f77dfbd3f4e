#pragma once

#include <cstdint>
#include <vector>

#include "evolve/search/problem.hpp"
#include "evolve/variation/freedom.hpp"

namespace drover::detail {

/// A built-in start with only its side for this budget. What is bred from it then runs in the submission too,
/// whose budget may be another.
Tree built_in_at(std::int64_t work, const Tree& start);

/// What the search gets of a start: of a built-in one, the side for this budget; of any other, all.
Tree side_of(const Problem& problem, const Freedom& freedom, std::int64_t work, const Tree& start);
/// The reverse: the built-in start with all its branches, and with stand-ins for barred primitives.
Tree whole_of(const Problem& problem, const Freedom& freedom, std::int64_t work, const Tree& side);

/// Nothing if this build cannot read the candidate, as when it lacks one of its primitives.
std::optional<Tree> readable_tree(const Candidate& candidate, const Grammar& grammar);

/// What a run with this budget starts from: `given`, or else the problem's own. Throws as
/// `Freedom::admitted`.
std::vector<Tree> starts_for(const Problem& problem, const Freedom& freedom, std::int64_t work,
                             std::vector<Tree> given = {});

}  // namespace drover::detail
