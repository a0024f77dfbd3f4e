#pragma once

#include "evolve/search/search_context.hpp"

// A hang costs as much as hundreds of evaluations, so a primitive that keeps failing is kept out of new
// candidates, for longer each time.
namespace drover::detail {

/// Counts a failed evaluation against the primitives of its candidate that no sound pipeline has.
void blame(SearchContext& context, CandidateId failed);

/// Forgets what is held against the primitives of a candidate that has done well on many cases.
void acquit(SearchContext& context, CandidateId sound);

bool is_quarantined(const SearchContext& context, const Tree& tree);

/// Measures the members that have no record yet, on one case first, and drops those that fail.
void vet_newcomers(SearchContext& context);

}  // namespace drover::detail
