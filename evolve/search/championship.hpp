#pragma once

#include "evolve/search/search_context.hpp"

namespace drover::detail {

/// Deposes a champion that has failed, and measures the one that then reigns on the selection seeds.
void confirm_champion(SearchContext& context);

/// Crowns `challenger` if it solves all selection seeds at the full budget, and beats the champion both in
/// fitness and in its inverse.
void challenge(SearchContext& context, CandidateId challenger);

}  // namespace drover::detail
