#include "support/paired_scores.hpp"

#include <algorithm>
#include <cmath>

namespace drover {
namespace {

double relative_score(std::optional<double> own, std::optional<double> other, bool maximize) {
  if (!own || !other || *own == *other) return own ? 1 : 0;
  return std::min(1.0, maximize ? *own / *other : *other / *own);
}

}  // namespace

void PairedScores::add(std::optional<double> own, std::optional<double> other) {
  lead_.add(relative_score(own, other, maximize_) - relative_score(other, own, maximize_));
  untied_ += own == other ? 0 : 1;
  failures_ += own ? 0 : 1;
  other_failures_ += other ? 0 : 1;
  if (!own || !other) return;
  solved_.emplace_back(*own, *other);
  own_.add(*own);
  other_.add(*other);
  difference_.add(*own - *other);
}

double PairedScores::p_value() const {
  return std::min(1.0, std::max(lead_.p_value(), std::ldexp(2.0, -untied_)));
}

Standing PairedScores::standing(double risk) const {
  if (cases() < fewest_cases || p_value() >= risk) return Standing::too_close;
  return lead_.mean() > 0 ? Standing::better : Standing::worse;
}

/// The delta method, on the logarithm of the ratio: so the gain stays under 100%, and swapping the two sides
/// inverts the interval.
Interval PairedScores::gain() const {
  if (other_.mean() == 0) return {};
  if (own_.mean() == 0) return {1, 1, 1};
  Sample residual;
  for (const auto& [own, other] : solved_) residual.add(own / own_.mean() - other / other_.mean());
  const double ratio = own_.mean() / other_.mean();
  const double spread = std::exp(residual.interval().high - residual.mean());
  if (maximize_) return {ratio - 1, ratio / spread - 1, ratio * spread - 1};
  return {1 - ratio, 1 - ratio * spread, 1 - ratio / spread};
}

bool PairedScores::supports(const Interval& interval) const {
  constexpr double rounding_error = 1e-9;
  return own_.count() >= fewest_cases || interval.high - interval.low > rounding_error;
}

}  // namespace drover
