#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>

#include "support/paired_scores.hpp"

namespace drover {

/// The difference of the relative scores within a pair, from two fitnesses: higher is better, and a failure
/// is 0. It lies between -1 and 1, and is about the log ratio where that is small.
inline double relative_lead(double own, double other) {
  return own == other ? 0 : (own - other) / std::max(own, other);
}

/// Wald's sequential test on paired leads, with unknown variance (the sequential t-test): "the mean lead is
/// `effect` standard deviations" against "it is 0". It may be looked at after every case.
struct SequentialTest {
  /// Between equals it takes about this many cases to give up.
  static double cases_for(double effect);
  static double effect_for(double cases);

  void add(std::uint64_t board, double lead);
  double mean() const;

  /// The log likelihood ratio of a mean lead of so many standard deviations against none. The cases of one
  /// board are not independent, so they count once, with their mean.
  double evidence_for(double deviations) const;

  /// `better` is wrong in under 4% of the tests between equals. `worse` means not shown to be better, and is
  /// said of a quarter of the leads of just that effect. `supply` is the number of boards, if that is
  /// limited.
  Standing standing(int supply = 0) const;

  double effect = 0;
  int cases = 0;
  double squares = 0;                                        ///< Of all leads.
  std::map<std::uint64_t, std::pair<double, int>> boards{};  ///< The sum and the count of each one's leads.
};

}  // namespace drover
