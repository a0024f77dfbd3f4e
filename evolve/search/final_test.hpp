#pragma once

#include <optional>

#include "evolve/search/problem.hpp"
#include "evolve/store/run_store.hpp"

namespace drover::detail {

/// The champion and the start, in turn, on each test seed.
std::vector<Request> test_requests(const Problem& problem, const RunStore& store, CandidateId champion,
                                   CandidateId start);

/// From the pairs of `requests` that are stored, up to the first that is not. Each board counts once, with
/// the mean of its cases. Nothing if they are too few.
std::optional<TestFigure> figure_of(const Problem& problem, const RunStore& store,
                                    const std::vector<Request>& requests);

}  // namespace drover::detail
