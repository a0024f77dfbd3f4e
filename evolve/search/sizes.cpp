#include "evolve/search/sizes.hpp"

#include <algorithm>
#include <bit>

namespace drover {
namespace {

constexpr int fewest_members = 8;
/// The coordinator holds and saves them all.
constexpr int most_members = 256;
constexpr double useful_evaluations_per_member = 320;

/// A larger run can afford more cases: one more round of the strata for each doubling.
int batch_for(int population, int strata) {
  const auto doublings = static_cast<int>(std::bit_width(static_cast<unsigned>(population)));
  return strata * std::clamp(doublings - 4, 1, 8);
}

/// Other random choices on the same board soon say nothing new.
int selection_cases_for(const Problem& problem, int batch) {
  constexpr int most_batches = 4;
  constexpr int rounds = 3;
  if (!problem.boards) return most_batches * batch;
  return batch * std::min(most_batches, (rounds * problem.boards->selection + batch - 1) / batch);
}

int test_cases_for(const Problem& problem, int batch) {
  const int most = 8 * batch;
  if (!problem.boards) return most;
  const int boards = problem.boards->test;
  return std::min(most, boards * std::max(2, batch / boards));
}

}  // namespace

SearchSizes::SearchSizes(const Problem& problem, int population)
    : generation(std::int64_t{evaluations_per_member} * population),
      members(std::clamp(2 * population, fewest_members, most_members)),
      window(std::max(default_population, population) * 2 / population_per_worker),
      gauge_cases(batch_for(population, problem.strata)),
      selection_cases(selection_cases_for(problem, gauge_cases)),
      test_cases(test_cases_for(problem, gauge_cases)) {}

std::int64_t work_for(const Problem& problem, int population, int workers, double seconds) {
  const double evaluations = useful_evaluations_per_member * std::max(default_population, population);
  const auto work = static_cast<std::int64_t>(seconds * 1e6 * workers / evaluations);
  std::int64_t unit = 1;
  while (work >= 100 * unit) unit *= 10;
  return std::clamp(work / unit * unit, problem.least_work, problem.most_work);
}

}  // namespace drover
