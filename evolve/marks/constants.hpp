#pragma once

#include <map>
#include <span>

#include "evolve/marks/marks.hpp"

namespace drover {

/// By its offset in a source: how many bytes go, and what comes instead.
using SourceEdits = std::map<std::size_t, std::pair<std::size_t, std::string>>;

/// What lets these marks' values be unknown until the program starts. Each declaration that depends on one
/// loses its `constexpr`. No edit adds or removes a line.
SourceEdits without_constexpr(std::string_view source, std::span<const Mark> marks);

}  // namespace drover
