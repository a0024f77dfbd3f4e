#pragma once

#include "evolve/run/run.hpp"
#include "evolve/run/setup.hpp"
#include "evolve/search/state.hpp"
#include "evolve/store/run_store.hpp"

namespace drover::detail {

/// Creates the run, or brings it up to this build and this call's budget and starts. Returns the state from
/// which to search, and leaves it to the caller to commit.
SearchState open_run(RunStore& store, const Setup& setup, RunObserver& observer);

/// All starts have failed: the built-in ones take their place, if they have not failed too. Throws
/// `InputError` under `--vary`.
void replace_starts(RunStore& store, const Setup& setup, SearchState& state);

}  // namespace drover::detail
