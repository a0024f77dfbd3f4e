#pragma once

#include <string>
#include <vector>

#include "strategies/language/changes.hpp"

namespace drover::cli {

/// On one short line, such as "reroute.heat: 0.3 -> 0.9".
std::string change_text(const Change& change);

/// The first, and how many more there are.
std::string changes_text(const std::vector<Change>& changes);

}  // namespace drover::cli
