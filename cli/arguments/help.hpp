#pragma once

#include <string>

#include "cli/arguments/subcommand.hpp"

namespace drover::cli {

std::string program_help();
std::string subcommand_help(const Subcommand& subcommand);

}  // namespace drover::cli
