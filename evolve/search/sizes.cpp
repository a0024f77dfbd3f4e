#include "evolve/search/sizes.hpp"

#include <algorithm>
#include <bit>

namespace drover {
namespace {

constexpr int rungs_below_the_top = 2;
constexpr int rung_ratio = 4;

/// Several generations, counted in evaluations at the full budget.
constexpr double useful_evaluations_per_offspring = 320;

std::vector<std::int64_t> ladder_up_to(std::int64_t work, std::int64_t least_work) {
  std::vector<std::int64_t> ladder{work};
  for (int rung = 0; rung < rungs_below_the_top && ladder.front() >= 2 * least_work; ++rung) {
    // Two small budgets that are nearly alike say no more than one.
    if (rung > 0 && ladder.front() < rung_ratio * least_work) break;
    ladder.insert(ladder.begin(), std::max(least_work, ladder.front() / rung_ratio));
  }
  return ladder;
}

/// More offspring get lucky more often, so they need more cases: one more round of the strata per doubling.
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

SearchSizes::SearchSizes(const Problem& problem, int offspring, std::int64_t work)
    : population(offspring),
      ladder(ladder_up_to(work, problem.least_work)),
      elites(std::clamp(offspring / 8, 4, 24)),
      batch(batch_for(offspring, problem.strata)),
      selection_cases(selection_cases_for(problem, batch)),
      test_cases(test_cases_for(problem, batch)),
      window(work * std::max(default_population, offspring) * 2 / offspring_per_worker) {}

std::int64_t work_for(const Problem& problem, int population, int workers, double seconds) {
  const double evaluations = useful_evaluations_per_offspring * std::max(default_population, population);
  const auto work = static_cast<std::int64_t>(seconds * 1e6 * workers / evaluations);
  std::int64_t unit = 1;
  while (work >= 100 * unit) unit *= 10;
  return std::clamp(work / unit * unit, problem.least_work, problem.most_work);
}

}  // namespace drover
