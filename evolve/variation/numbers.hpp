#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "core/random.hpp"
#include "strategies/language/grammar.hpp"

// How constants move. A step is a share of the value, but at most a tenth of its range on its scale.
namespace drover::detail {

/// Uniform in [0, 1).
double uniform(Random& random);

/// The values of one constant.
class Numbers {
 public:
  explicit Numbers(const Grammar& grammar, std::optional<Domain> range = {});

  /// How many steps lead from 0 to the value.
  double place_of(double value) const;
  /// The inverse, kept in range but not rounded.
  double value_at(double place) const;
  double shifted(double value, double steps) const { return value_at(place_of(within(value)) + steps); }
  double within(double value) const;
  /// `value` as a tree holds it: whole, or in three digits unless a step needs more. A fraction from
  /// `1 - dither` on rounds up.
  double tidied(double value, double dither = 0.5) const;
  /// The value that lies `share` of the way up the range, on its scale.
  double part_way(double share) const;
  double drawn(Random& random) const;

 private:
  double step_at(double value) const { return std::clamp(share_ * std::abs(value), least_, most_); }

  const Grammar& grammar_;
  std::optional<Domain> range_;
  double share_ = 0.15;  ///< A step is this share of the value, within the next two limits.
  double least_;
  double most_ = std::numeric_limits<double>::max();
};

}  // namespace drover::detail
