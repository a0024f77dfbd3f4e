#pragma once

#include <optional>

#include "core/random.hpp"
#include "strategies/language/grammar.hpp"

// How constants move. A step is a share of the value, but at most a tenth of its range on its scale.
namespace drover::detail {

/// Uniform in [0, 1).
double uniform(Random& random);

/// The place of one of the weights, drawn in proportion to them.
int draw_by_weight(const std::vector<double>& weights, Random& random);

/// The values of one constant.
struct Numbers {
  const Grammar& grammar;
  std::optional<Domain> range{};

  /// `value` moved by `steps` and kept in its range, but not rounded.
  double shifted(double value, double steps) const;
  /// How many steps lie between two values, roughly.
  double steps_between(double a, double b) const;
  /// `value` as a tree holds it: whole, or in three digits unless a step needs more. A fraction from
  /// `1 - dither` on rounds up.
  double tidied(double value, double dither = 0.5) const;
  /// The value that lies `share` of the way up the range, on its scale.
  double part_way(double share) const;
  double drawn(Random& random) const;

 private:
  double step_at(double value) const;
  double within(double value) const;
};

}  // namespace drover::detail
