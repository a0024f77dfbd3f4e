#pragma once

#include <functional>
#include <optional>
#include <string>

#include "evolve/workers/evaluator.hpp"

namespace drover {

/// Whether `mpirun` or `srun` started this process as one of several. Asking starts nothing of MPI.
bool is_cluster_rank();

/// If Slurm started this process as one of several tasks, says that MPI has not joined them, and what would.
/// Only for a process that turns out to be alone.
std::optional<std::string> unjoined_tasks_hint();

/// Call it once on every rank. Rank 0 runs `coordinate` with an evaluator made of all other ranks, which
/// serve it until it returns or throws. Rank 0 throws if the ranks' programs differ, or if this build has no
/// MPI.
///
/// A shell may have a launcher's variables and yet no other rank. Then `alone` is run instead.
void run_on_cluster(const Measure& measure, const std::function<void(Evaluator&)>& coordinate,
                    const std::function<void()>& alone);

}  // namespace drover
