#pragma once

#include <optional>

#include "core/random.hpp"
#include "strategies/language/grammar.hpp"

// How constants move. A step is a share of the value, but at most a tenth of its range on its scale.
namespace drover::detail {

double to_double(Fixed number);

/// Uniform in [0, 1).
double uniform(Random& random);

/// The place of one of the weights, drawn in proportion to them.
int draw_by_weight(const std::vector<double>& weights, Random& random);

/// `value` moved by `steps` and kept in its range, but not rounded.
double shifted(double value, const std::optional<Range>& range, double steps);

/// How many steps lie between two values, roughly.
double steps_between(Fixed a, Fixed b, const std::optional<Range>& range);

/// `value` as a pipeline holds it: in three digits, or whole. A fraction from `1 - dither` on rounds up.
Fixed tidied(Fixed value, const std::optional<Range>& range, double dither = 0.5);

/// The value that lies `share` of the way up the range, on its scale.
Fixed part_way(const Range& range, double share);

Fixed random_constant(const std::optional<Range>& range, Random& random);

Fixed to_fixed(double value);

}  // namespace drover::detail
