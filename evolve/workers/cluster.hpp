#pragma once

#include <functional>
#include <string>

#include "evolve/workers/evaluator.hpp"

namespace drover {

/// Whether `mpirun` or `srun` started this process as one of several. Asking starts nothing of MPI.
bool is_cluster_rank();

/// Call it once on every rank. Rank 0 runs `coordinate` with an evaluator made of all other ranks, which
/// serve it until it returns or throws. Rank 0 throws if the ranks' programs differ, or if this build has no
/// MPI.
void run_on_cluster(const Measure& measure, const std::function<void(Evaluator&)>& coordinate);

}  // namespace drover
