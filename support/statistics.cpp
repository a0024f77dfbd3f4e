#include "support/statistics.hpp"

#include <boost/math/distributions/students_t.hpp>

namespace drover {

double Sample::p_value() const {
  if (count_ < 2 || mean_ == 0) return 1;
  if (standard_error() == 0) return 0;
  return 2 * boost::math::cdf(boost::math::students_t(count_ - 1), -std::abs(mean_) / standard_error());
}

Interval Sample::interval() const {
  const double half =
      count_ < 2 ? 0 : boost::math::quantile(boost::math::students_t(count_ - 1), 0.975) * standard_error();
  return {mean_, mean_ - half, mean_ + half};
}

}  // namespace drover
