#pragma once

#include "evolve/run/run.hpp"
#include "evolve/run/setup.hpp"

namespace drover::detail {

/// The program that the options and the run name together, read anew from its file; nothing for a run of
/// pipelines. `run` is null for a new one. Throws InputError.
std::optional<OwnProgram> resolve_program(const RunOptions& options, const RunView* run);

/// Compiles the tunable copy and plays the start on a few cases, which tells the setup what they take and
/// what the formulas read. Throws InputError if it does not compile, or fails on most. Returns false if the
/// observer has stopped it.
bool try_program(Setup& setup, Evaluator& evaluator, RunObserver& observer);

}  // namespace drover::detail
