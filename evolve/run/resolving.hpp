#pragma once

#include "evolve/run/run.hpp"
#include "evolve/run/setup.hpp"
#include "evolve/store/run_view.hpp"

namespace drover::detail {

/// The only reader of the options that a run stores. `run` is null for a new one. Throws `InputError` if the
/// options contradict the run's, or leave nothing to search.
Setup resolve(const Problem& problem, const RunOptions& options, int workers, const RunView* run);

}  // namespace drover::detail
