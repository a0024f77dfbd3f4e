#pragma once

#include <optional>
#include <string>
#include <vector>

#include "strategies/language/check.hpp"

namespace drover::detail {

/// The grammar less the primitives of these names, and less those that cannot do without one of them. A
/// default that names one gets a stand-in, as in `stripped`.
Grammar grammar_without(const Grammar& grammar, const std::vector<std::string>& names);

/// `tree`, of the grammar `whole`, with only the primitives of `narrow`. Another is dropped from its list, or
/// gives way to a part of itself, to the default of its place or to the first of its kind. Nothing if there
/// is none.
std::optional<Tree> stripped(const Tree& tree, const Place& place, const Grammar& whole,
                             const Grammar& narrow);

}  // namespace drover::detail
