#pragma once

#include <string>

#include "cli/replay/replay.hpp"

namespace drover::cli {

/// The walls and where the robots end, drawn in characters, with a key.
std::string board_text(const Replay& replay);

}  // namespace drover::cli
