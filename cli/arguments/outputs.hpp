#pragma once

#include <optional>
#include <string>

#include "cli/arguments/subcommand.hpp"

namespace drover::cli {

/// The file that the option names to write, if it is given. Throws InputError if that is, under any name, a
/// file that the command reads, or one that belongs to a run or a kept comparison.
std::optional<std::string> read_output(const Arguments& arguments, const std::string& option);

}  // namespace drover::cli
