#pragma once

#include <vector>

#include "cli/arguments/cases.hpp"
#include "cli/arguments/subcommand.hpp"
#include "evolve/store/run_view.hpp"

namespace drover::cli {

/// The run's cases for selection or for the test, each once. Where it holds no files out, these are all its
/// files.
std::vector<Case> run_cases(const RunView& run, Purpose purpose);

/// Its test cases, with a warning if they are not held out.
std::vector<Case> test_cases_of(const RunView& run);

/// Whether `--seeds` has the form RUN:WORD.
bool seeds_are_of_run(const Arguments& arguments);

/// The cases that `--seeds` names, with `--K` and `--W` for those that are generated here.
std::vector<Case> read_seed_cases(const Arguments& arguments);

}  // namespace drover::cli
