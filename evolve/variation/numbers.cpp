#include "evolve/variation/numbers.hpp"

#include <algorithm>
#include <cmath>

namespace drover::detail {
namespace {

constexpr double step_share = 0.1;
constexpr double free_step_share = 0.25;
constexpr double least_free_step = 0.002;
constexpr double least_whole_step = 0.35;

bool is_logarithmic(const std::optional<Range>& range) {
  return range && range->scale == Scale::logarithmic && range->low > 0;
}

double log_width(const Range& range) { return std::log(to_double(range.high) / to_double(range.low)); }

double step_at(Fixed value, const std::optional<Range>& range) {
  if (!range) return std::max(least_free_step, free_step_share * std::abs(to_double(value)));
  const double step = step_share * to_double(range->high - range->low);
  return range->scale == Scale::integer ? std::max(step, least_whole_step) : step;
}

Fixed within(Fixed value, const std::optional<Range>& range) {
  return range ? std::clamp(value, range->low, range->high) : value;
}

}  // namespace

double to_double(Fixed number) { return static_cast<double>(number.raw()) / Fixed::one; }

Fixed to_fixed(double value) { return Fixed::from_raw(std::llround(value * Fixed::one)); }

double uniform(Random& random) { return static_cast<double>(random.next() >> 11) * 0x1p-53; }

Fixed shifted(Fixed value, const std::optional<Range>& range, double steps) {
  const double from = to_double(within(value, range));
  const double to = is_logarithmic(range) ? from * std::exp(steps * step_share * log_width(*range))
                                          : from + steps * step_at(value, range);
  return within(to_fixed(to), range);
}

double steps_between(Fixed a, Fixed b, const std::optional<Range>& range) {
  const double from = to_double(within(a, range));
  const double to = to_double(within(b, range));
  if (from == to) return 0;
  if (is_logarithmic(range)) return std::abs(std::log(to / from)) / (step_share * log_width(*range));
  return std::abs(to - from) / step_at(a, range);
}

Fixed tidied(Fixed value, const std::optional<Range>& range, double dither) {
  if (range && range->scale == Scale::integer) {
    return within(to_fixed(std::floor(to_double(value) + dither)), range);
  }
  std::int64_t unit = 1;
  while (std::abs(value.raw()) >= 1000 * unit) unit *= 10;
  const std::int64_t half = value < 0 ? -unit / 2 : unit / 2;
  return within(Fixed::from_raw((value.raw() + half) / unit * unit), range);
}

Fixed random_constant(const std::optional<Range>& range, Random& random) {
  const double share = uniform(random);
  if (!range) return tidied(to_fixed(std::pow(10, 2 * share - 1)), range);
  if (range->scale == Scale::integer) return random.between(range->low.rounded(), range->high.rounded());
  return tidied(shifted(range->low, range, share / step_share), range);
}

}  // namespace drover::detail
