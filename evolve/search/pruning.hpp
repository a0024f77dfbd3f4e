#pragma once

#include "evolve/search/search_context.hpp"

namespace drover::detail {

/// `member` without the parts whose removal changes no score of the batch. It keeps its record.
Member prune(SearchContext& context, Member member);

}  // namespace drover::detail
