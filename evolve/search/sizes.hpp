#pragma once

#include "evolve/search/problem.hpp"

namespace drover {

inline constexpr int default_population = 32;
/// A population keeps this many times fewer workers busy.
inline constexpr int population_per_worker = 8;
inline constexpr int evaluations_per_member = 32;

/// How much a search does of everything. None of it depends on the workers, so neither does the result.
struct SearchSizes {
  SearchSizes(const Problem& problem, int population);

  std::int64_t generation;  ///< In evaluations.
  int members;
  int window;       ///< The trials that are asked for ahead of the result that the search waits for.
  int gauge_cases;  ///< The first of the selection cases, on which each generation's champion is measured.
  int selection_cases;
  int test_cases;
};

/// The budget of a case with which `seconds` on `workers` hold a useful number of evaluations.
std::int64_t work_for(const Problem& problem, int population, int workers, double seconds);

}  // namespace drover
