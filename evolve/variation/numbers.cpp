#include "evolve/variation/numbers.hpp"

namespace drover::detail {
namespace {

constexpr double widest_step = 0.1;      // Of the range.
constexpr double narrowest_step = 0.02;  // Of the range.
constexpr double relative_step = 0.25;
constexpr double least_relative_step = 1e-9;
constexpr double least_free_step = 20;  // In units of the last decimal.
constexpr double least_whole_step = 0.35;

bool is_logarithmic(const std::optional<Domain>& range) {
  return range && range->is_logarithmic && range->low > 0;
}

double log_width(const Domain& range) { return std::log(range.high) - std::log(range.low); }

}  // namespace

double uniform(Random& random) { return static_cast<double>(random.next() >> 11) * 0x1p-53; }

Numbers::Numbers(const Grammar& grammar, std::optional<Domain> range)
    : grammar_(grammar), range_(range), least_(least_free_step * std::pow(10, -grammar.decimals)) {
  if (!range) return;
  const double width = range->high - range->low;
  if (is_logarithmic(range)) {
    share_ = std::clamp(widest_step * log_width(*range), least_relative_step, 1.5 * relative_step);
    least_ = share_ * range->low;
  } else if (width > 0) {
    share_ = relative_step;
    least_ = narrowest_step * width;
    most_ = widest_step * width;
  }
  if (range->is_whole) least_ = std::max(least_, least_whole_step);
  most_ = std::max(most_, least_);
}

double Numbers::place_of(double value) const {
  const double size = std::abs(value);
  const double step = step_at(value);
  return std::copysign((1 + std::log(step / least_)) / share_ + (size - step / share_) / step, value);
}

double Numbers::value_at(double place) const {
  const double far = std::abs(place);
  const double step = std::clamp(least_ * std::exp(share_ * far - 1), least_, most_);
  return within(std::copysign(step * (far - std::log(step / least_) / share_), place));
}

double Numbers::within(double value) const {
  return range_ ? std::clamp(value, range_->low, range_->high)
                : std::clamp(value, -grammar_.largest, grammar_.largest);
}

double Numbers::tidied(double value, double dither) const {
  if (range_ && range_->is_whole) return within(std::floor(value + dither));
  const double size = std::min(std::abs(value), step_at(value) / narrowest_step);
  if (size == 0) return within(0);
  const int decimals = std::min(grammar_.decimals, 2 - static_cast<int>(std::floor(std::log10(size))));
  // Powers of ten are exact, and their inverses are not. Adding 0 turns -0 into 0.
  const double power = std::pow(10, std::abs(decimals));
  return within(decimals > 0 ? std::round(value * power) / power : std::round(value / power) * power) + 0.0;
}

double Numbers::part_way(double share) const {
  const Domain& ends = range_.value();
  return tidied(is_logarithmic(range_) ? ends.low * std::exp(share * log_width(ends))
                                       : std::lerp(ends.low, ends.high, share));
}

double Numbers::drawn(Random& random) const {
  const double share = uniform(random);
  if (!range_) return tidied(std::pow(10, 2 * share - 1));
  if (!range_->is_whole || range_->is_logarithmic) return part_way(share);
  return within(std::floor(std::lerp(range_->low, range_->high + 1, share)));
}

}  // namespace drover::detail
