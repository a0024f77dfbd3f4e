#pragma once

#include "evolve/run/run.hpp"
#include "evolve/search/state.hpp"
#include "evolve/store/run_store.hpp"

namespace drover::detail {

/// Throws `InputError` if no run could be made with the options' `vary` and `without`.
void check_new_run(const Problem& problem, const RunOptions& options);

/// Reconciles the options and this build with the store, commits what follows from them, and returns the
/// state from which to search.
SearchState open_run(RunStore& store, const Problem& problem, const RunOptions& options, int workers,
                     RunObserver& observer);

}  // namespace drover::detail
