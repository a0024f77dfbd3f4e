#pragma once

#include <vector>

#include "evolve/variation/sites.hpp"

// What formulas do, found without an evaluation: by their values on made-up features.
namespace drover::detail {

/// Each feature is drawn from its usual range, the same way in every call. Samples 0 and 1, 2 and 3 and so on
/// share an instance.
std::vector<double> sampled_values(const Tree& formula, const Grammar& grammar);

/// About the width of the range of a formula's values.
double spread_of(const std::vector<double>& values);

/// How far a new term may spread the formula of a parameter, and be a small change. 0 if its scope takes
/// none.
double nudge_at(const Site& site, const Grammar& grammar);

/// Whether two pipelines differ only in formulas, and those cannot be told apart.
bool behave_alike(const Tree& a, const Tree& b, const Grammar& grammar);

}  // namespace drover::detail
