#include "evolve/variation/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace drover::detail {
namespace {

constexpr double widest_step = 0.1;      // Of the range.
constexpr double narrowest_step = 0.02;  // Of the range.
constexpr double relative_step = 0.25;
constexpr double free_relative_step = 0.15;
constexpr double least_free_step = 0.002;
constexpr double least_whole_step = 0.35;

bool is_logarithmic(const std::optional<Range>& range) {
  return range && range->scale == Scale::logarithmic && range->low > 0;
}

double log_width(const Range& range) { return std::log(to_double(range.high) / to_double(range.low)); }

double log_step(const Range& range) { return std::min(widest_step * log_width(range), 1.5 * relative_step); }

double step_at(double value, const std::optional<Range>& range) {
  const double size = std::abs(value);
  if (!range) return std::max(least_free_step, free_relative_step * size);
  const double width = to_double(range->high - range->low);
  const double step = std::clamp(relative_step * size, narrowest_step * width, widest_step * width);
  return range->scale == Scale::integer ? std::max(step, least_whole_step) : step;
}

Fixed within(Fixed value, const std::optional<Range>& range) {
  return range ? std::clamp(value, range->low, range->high) : value;
}

}  // namespace

double to_double(Fixed number) { return static_cast<double>(number.raw()) / Fixed::one; }

Fixed to_fixed(double value) { return Fixed::from_raw(std::llround(value * Fixed::one)); }

double uniform(Random& random) { return static_cast<double>(random.next() >> 11) * 0x1p-53; }

int draw_by_weight(const std::vector<double>& weights, Random& random) {
  double rest = uniform(random) * std::accumulate(weights.begin(), weights.end(), 0.0);
  int place = 0;
  while (place + 1 < std::ssize(weights) && (rest -= weights[place]) >= 0) ++place;
  return place;
}

double shifted(double value, const std::optional<Range>& range, double steps) {
  const double to = is_logarithmic(range) ? value * std::exp(steps * log_step(*range))
                                          : value + steps * step_at(value, range);
  return range ? std::clamp(to, to_double(range->low), to_double(range->high)) : to;
}

double steps_between(Fixed a, Fixed b, const std::optional<Range>& range) {
  const double from = to_double(within(a, range));
  const double to = to_double(within(b, range));
  if (from == to) return 0;
  if (is_logarithmic(range)) return std::abs(std::log(to / from)) / log_step(*range);
  return std::abs(to - from) / step_at(from, range);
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

Fixed part_way(const Range& range, double share) {
  const double low = to_double(range.low);
  const double value = is_logarithmic(range) ? low * std::exp(share * log_width(range))
                                             : std::lerp(low, to_double(range.high), share);
  return tidied(to_fixed(value), range);
}

Fixed random_constant(const std::optional<Range>& range, Random& random) {
  const double share = uniform(random);
  if (!range) return tidied(to_fixed(std::pow(10, 2 * share - 1)), range);
  if (range->scale == Scale::integer) return random.between(range->low.rounded(), range->high.rounded());
  return part_way(*range, share);
}

}  // namespace drover::detail
