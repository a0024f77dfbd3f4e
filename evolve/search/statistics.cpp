#include "evolve/search/statistics.hpp"

#include <boost/math/distributions/students_t.hpp>
#include <limits>
#include <map>
#include <utility>

namespace drover {

double Sample::margin(double risk) const {
  if (count_ < 2) return std::numeric_limits<double>::infinity();
  // A quantile takes longer than all the rest of a race's look, and races ask for few different ones.
  thread_local std::map<std::pair<int, double>, double> quantiles;
  const auto [known, is_new] = quantiles.try_emplace({count_, risk});
  if (is_new) known->second = boost::math::quantile(boost::math::students_t(count_ - 1), 1 - risk);
  return known->second * standard_error();
}

}  // namespace drover
