#pragma once

#include <string>

#include "cli/keeping/journal.hpp"

namespace drover::cli {

/// Where a kept folder has what. All are relative to it.
struct KeptLayout {
  Journal journal;                 ///< Only its head.
  std::string replays;             ///< The folder of the one replay page, and of a script for each attempt.
  std::vector<std::string> files;  ///< The name of each case's files.
};

/// index.html, with the cases that all contenders have finished.
std::string kept_index(const Comparison& so_far, const Allowance& allowance, const KeptLayout& layout);

/// The script from which the replay page gets one attempt.
std::string kept_replay(const Comparison& so_far, std::size_t place, std::size_t contender,
                        const Instance& instance, const std::string& output, const KeptLayout& layout);

}  // namespace drover::cli
