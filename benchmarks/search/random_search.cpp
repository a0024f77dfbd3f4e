#include "benchmarks/search/duel.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/variation/breeder.hpp"
#include "support/statistics.hpp"

namespace drover::benchmarks {
namespace {

constexpr int racing_cases = 24;
constexpr double racing_risk = 0.1;

/// Races random pipelines against the best so far, so that a poor one costs only two or three evaluations.
Tree search_at_random(const Problem& problem, std::int64_t work, std::int64_t evaluations, int rng_seed) {
  Random random(rng_seed);
  Cases cases(problem, Purpose::training, rng_seed);
  Tree best;
  std::vector<double> best_fitnesses(racing_cases);
  while (evaluations > 0) {
    Tree pipeline = random_pipeline(*problem.grammar, random);
    std::vector<double> fitnesses;
    Sample lead;
    for (; lead.count() < racing_cases && lead.at_most(racing_risk) >= 0; --evaluations) {
      fitnesses.push_back(measure(problem, pipeline, cases.seed(lead.count()), work).fitness());
      lead.add(fitnesses.back() - best_fitnesses[lead.count()]);
    }
    if (lead.count() < racing_cases || lead.mean() <= 0) continue;
    best = std::move(pipeline);
    best_fitnesses = fitnesses;
  }
  return best;
}

}  // namespace

void compare_with_random_search(const Settings& settings) {
  duel(settings, std::nullopt, "Random search",
       [&](const Problem& problem, std::int64_t evaluations, int rng_seed) {
         return search_at_random(problem, settings.work, evaluations, rng_seed);
       });
}

}  // namespace drover::benchmarks
