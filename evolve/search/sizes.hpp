#pragma once

#include <cstdint>
#include <vector>

#include "evolve/search/problem.hpp"

namespace drover {

inline constexpr int default_population = 32;

/// A population keeps this many times fewer workers busy.
inline constexpr int offspring_per_worker = 8;

/// How much a search does of everything. None of it depends on the workers, so neither does the result.
struct SearchSizes {
  SearchSizes(const Problem& problem, int offspring, std::int64_t work);

  std::int64_t full_work() const { return ladder.back(); }
  int top_rung() const { return static_cast<int>(ladder.size()) - 1; }

  int population;                    ///< The offspring of a generation.
  std::vector<std::int64_t> ladder;  ///< The budgets of a race, rising to the full one.
  int elites;
  int batch;  ///< The training cases of a generation.
  int selection_cases;
  int test_cases;
  std::int64_t window;  ///< The work that is asked for ahead of the results that the search waits for.
};

/// The full budget with which `seconds` on `workers` hold a useful number of generations.
std::int64_t work_for(const Problem& problem, int population, int workers, double seconds);

}  // namespace drover
