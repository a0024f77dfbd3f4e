#pragma once

#include "cli/arguments/subcommand.hpp"
#include "core/narrowing.hpp"

// --K and --W, which narrow generated cases.
namespace drover::cli {

Option robots_option();
Option segments_option();

/// Throws UsageError.
Narrowing read_narrowing(const Arguments& arguments);

}  // namespace drover::cli
