#include "support/statistics.hpp"

#include <boost/math/distributions/students_t.hpp>
#include <limits>
#include <map>
#include <utility>

namespace drover {

double Sample::p_value() const {
  if (count_ < 2 || mean_ == 0) return 1;
  if (standard_error() == 0) return 0;
  return 2 * boost::math::cdf(boost::math::students_t(count_ - 1), -std::abs(mean_) / standard_error());
}

double Sample::margin(double risk) const {
  if (count_ < 2) return std::numeric_limits<double>::infinity();
  // A quantile takes longer than all the rest of a race's look, and races ask for few different ones.
  thread_local std::map<std::pair<int, double>, double> quantiles;
  const auto [known, is_new] = quantiles.try_emplace({count_, risk});
  if (is_new) known->second = boost::math::quantile(boost::math::students_t(count_ - 1), 1 - risk);
  return known->second * standard_error();
}

}  // namespace drover
