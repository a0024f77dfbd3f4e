#include "evolve/search/noise.hpp"

#include <algorithm>
#include <cmath>

#include "evolve/variation/numbers.hpp"

namespace drover::detail {
namespace {

constexpr int noise_memory = 12;
/// The overall noise counts as so many samples of each stratum.
constexpr double prior_samples = 1.5;
constexpr double widest_lead = 3;

}  // namespace

void Noise::add(int stratum, double lead) {
  StratumNoise& own = strata_[stratum];
  own.samples = std::min(own.samples + 1, noise_memory);
  own.square = std::lerp(own.square, lead * lead, 1.0 / own.samples);
}

double Noise::deviation() const {
  Sample squares;
  for (const StratumNoise& stratum : strata_) {
    if (stratum.samples > 0) squares.add(stratum.square);
  }
  return std::sqrt(squares.mean());
}

double Noise::deviation_of(int stratum, double overall) const {
  const StratumNoise& own = strata_[stratum];
  return std::sqrt(std::lerp(own.square, overall * overall, prior_samples / (prior_samples + own.samples)));
}

double Noise::standardised(int stratum, double lead) const {
  return lead == 0 ? 0 : std::clamp(lead / deviation_of(stratum, deviation()), -widest_lead, widest_lead);
}

int Noise::draw_stratum(Random& random) const {
  const double overall = deviation();
  std::vector<double> weights(strata_.size(), 1);
  for (int stratum = 0; overall > 0 && stratum < std::ssize(weights); ++stratum)
    weights[stratum] = deviation_of(stratum, overall);
  return draw_by_weight(weights, random);
}

}  // namespace drover::detail
