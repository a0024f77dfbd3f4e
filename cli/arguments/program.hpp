#pragma once

#include <string>
#include <vector>

namespace drover::cli {

/// All of `drover`: runs the subcommand that the words after the program's name ask for, reports any error,
/// and returns the exit status.
int run_program(const std::vector<std::string>& words);

}  // namespace drover::cli
