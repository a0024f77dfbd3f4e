#pragma once

#include <optional>
#include <string>
#include <vector>

#include "strategies/base/features.hpp"
#include "strategies/language/grammar.hpp"

namespace drover::detail {

/// The least and the most of the features of an instance. One that it lacks may be anything.
using FeatureBounds = std::map<std::string, std::pair<double, double>>;

FeatureBounds bounds_of(const Features& instance, const Grammar& grammar);

/// Each branch, at any depth, gives way to one side if every case within each of the bounds is sure to take
/// that one. So the plans of those cases stay the same.
Tree without_untaken_branches(Tree pipeline, const std::vector<FeatureBounds>& cases, const Grammar& grammar);

/// A sentence for each branch between primitives that the instance meets, in their order.
std::vector<std::string> branches_taken(const Tree& pipeline, const Features& instance,
                                        const Grammar& grammar);

}  // namespace drover::detail
