#include "evolve/store/timed_run_view.hpp"

#include <algorithm>

#include "evolve/store/database.hpp"

namespace drover::detail {

double TimedRunView::processor_seconds() const {
  return database().value<double>("SELECT total(microseconds) / 1e6 FROM evaluations");
}

std::vector<double> TimedRunView::processor_seconds_by_generation() const {
  std::vector<double> spent;
  double sum = 0;
  std::int64_t counted = 0;
  for (const Generation& generation : history()) {
    const auto work = database().value<double>("SELECT work FROM eras WHERE number = ?", generation.era);
    sum += work * static_cast<double>(generation.evaluations - counted);
    counted = generation.evaluations;
    spent.push_back(sum);
  }
  sum += static_cast<double>(era().work) * static_cast<double>(evaluation_count() - counted);
  const double scale = processor_seconds() / std::max(1.0, sum);
  for (double& seconds : spent) seconds *= scale;
  return spent;
}

}  // namespace drover::detail
