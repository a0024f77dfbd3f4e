#pragma once

#include "cli/arguments/subcommand.hpp"
#include "evolve/run/run.hpp"

namespace drover::cli {

/// All that the command line says by itself. Throws UsageError.
RunOptions read_run_options(const Arguments& arguments);

/// Adds what is in files, which only the rank that searches needs: the starting pipelines and the inputs.
void load_run_files(const Arguments& arguments, RunOptions& options);

}  // namespace drover::cli
