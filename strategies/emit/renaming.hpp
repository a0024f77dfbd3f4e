#pragma once

#include <set>
#include <string>
#include <vector>

#include "strategies/emit/source/inliner.hpp"

namespace drover::detail {

/// A user's own project is compiled apart from drover's primitives, so both may declare a `Board`. Returns
/// the macros that rename the user's where the two meet among the `needed` headers, or nothing.
std::string renaming_macros(const std::vector<Reading>& readings, const std::set<std::string>& needed);

}  // namespace drover::detail
