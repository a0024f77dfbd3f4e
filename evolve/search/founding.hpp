#pragma once

#include <vector>

#include "evolve/search/search_context.hpp"

namespace drover::detail {

/// The first members of a run from scratch: the best of many random pipelines, best first.
std::vector<Member> found_population(SearchContext& context);

}  // namespace drover::detail
