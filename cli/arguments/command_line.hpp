#pragma once

#include <string>
#include <vector>

#include "cli/arguments/subcommand.hpp"

namespace drover::cli {

/// Reads the words after a subcommand's name. Throws UsageError.
Arguments parse_arguments(const Subcommand& subcommand, const std::vector<std::string>& words);

}  // namespace drover::cli
