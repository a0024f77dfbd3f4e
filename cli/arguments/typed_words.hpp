#pragma once

#include <string>
#include <vector>

#include "cli/arguments/subcommand.hpp"

namespace drover::cli {

/// Undoes what documents, editors and shells do to a command line: typographic dashes, no-break spaces, the
/// carriage return of a script, and a time or a list of seeds in several words. Each known option comes out
/// as
/// `--name`, with its value as the next word.
std::vector<std::string> tidy_words(const Subcommand& subcommand, const std::vector<std::string>& words);

}  // namespace drover::cli
