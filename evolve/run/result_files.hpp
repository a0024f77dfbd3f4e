#pragma once

#include "evolve/run/run.hpp"
#include "evolve/store/run_store.hpp"

namespace drover::detail {

/// Gives champion.pipeline and submission.cpp the run's result. A file that holds anything which the run is
/// not known to have written is first kept under another name.
void write_result_files(RunStore& store, const Problem& problem, RunObserver& observer);

}  // namespace drover::detail
