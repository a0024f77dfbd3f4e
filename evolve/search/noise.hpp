#pragma once

#include <algorithm>
#include <cmath>

namespace drover::detail {

/// How far apart two similar trees have lately been on one case.
struct Noise {
  static constexpr int memory = 48;
  static constexpr double widest_lead = 3;

  double square = 0;
  int samples = 0;

  void add(double lead) {
    samples = std::min(samples + 1, memory);
    square = std::lerp(square, lead * lead, 1.0 / samples);
  }
  double deviation() const { return std::sqrt(square); }
  /// The lead in deviations, cut off so that a wild case weighs no more than a few others.
  double standardised(double lead) const {
    return lead == 0 ? 0 : std::clamp(lead / deviation(), -widest_lead, widest_lead);
  }
};

}  // namespace drover::detail
