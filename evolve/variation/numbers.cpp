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
constexpr double least_free_step = 20;  // In units of the last decimal.
constexpr double least_whole_step = 0.35;

bool is_logarithmic(const std::optional<Domain>& range) {
  return range && range->is_logarithmic && range->low > 0;
}

double log_width(const Domain& range) { return std::log(range.high) - std::log(range.low); }

}  // namespace

double uniform(Random& random) { return static_cast<double>(random.next() >> 11) * 0x1p-53; }

int draw_by_weight(const std::vector<double>& weights, Random& random) {
  double rest = uniform(random) * std::accumulate(weights.begin(), weights.end(), 0.0);
  int place = 0;
  while (place + 1 < std::ssize(weights) && (rest -= weights[place]) >= 0) ++place;
  return place;
}

double Numbers::step_at(double value) const {
  const double size = std::abs(value);
  if (!range) return std::max(least_free_step * std::pow(10, -grammar.decimals), free_relative_step * size);
  const double width = range->high - range->low;
  const double step = is_logarithmic(range)
                          ? size * std::min(widest_step * log_width(*range), 1.5 * relative_step)
                          : std::clamp(relative_step * size, narrowest_step * width, widest_step * width);
  return range->is_whole ? std::max(step, least_whole_step) : step;
}

double Numbers::within(double value) const {
  return range ? std::clamp(value, range->low, range->high)
               : std::clamp(value, -grammar.largest, grammar.largest);
}

double Numbers::shifted(double value, double steps) const {
  if (!is_logarithmic(range)) return within(value + steps * step_at(value));
  return within(within(value) * std::exp(steps * step_at(within(value)) / within(value)));
}

double Numbers::steps_between(double a, double b) const {
  const double from = within(a);
  const double to = within(b);
  if (from == to) return 0;
  return std::abs(is_logarithmic(range) ? from * std::log(to / from) : to - from) / step_at(from);
}

double Numbers::tidied(double value, double dither) const {
  if (range && range->is_whole) return within(std::floor(value + dither));
  const double size = std::min(std::abs(value), step_at(value) / narrowest_step);
  if (size == 0) return within(0);
  const int decimals = std::min(grammar.decimals, 2 - static_cast<int>(std::floor(std::log10(size))));
  // Powers of ten are exact, and their inverses are not. Adding 0 turns -0 into 0.
  const double power = std::pow(10, std::abs(decimals));
  return within(decimals > 0 ? std::round(value * power) / power : std::round(value / power) * power) + 0.0;
}

double Numbers::part_way(double share) const {
  const Domain& ends = range.value();
  return tidied(is_logarithmic(range) ? ends.low * std::exp(share * log_width(ends))
                                      : std::lerp(ends.low, ends.high, share));
}

double Numbers::drawn(Random& random) const {
  const double share = uniform(random);
  if (!range) return tidied(std::pow(10, 2 * share - 1));
  if (!range->is_whole || range->is_logarithmic) return part_way(share);
  return within(std::floor(std::lerp(range->low, range->high + 1, share)));
}

}  // namespace drover::detail
