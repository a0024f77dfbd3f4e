#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "evolve/workers/evaluator.hpp"
#include "strategies/language/grammar.hpp"

namespace drover {

/// A class of instances in which a pipeline can specialise.
struct Niche {
  std::string name;
  Tree condition;           ///< Holds for the instances of the niche.
  std::vector<int> strata;  ///< Those that make it up.
};

/// All that the search knows of what it breeds for.
struct Problem {
  const Grammar* grammar = nullptr;
  Measure measure;
  std::string catalogue;  ///< Changes whenever `measure` could.

  /// Cases take the strata in turn, so neighbouring strata should differ, and the first be the most telling.
  int strata = 1;
  std::function<int(std::uint64_t seed)> stratum_of;
  std::vector<Niche> niches;

  std::int64_t least_work = 1;  ///< The smallest budget whose result says something.
  std::int64_t most_work = 1;   ///< The budget that counts in the end.

  std::vector<Tree> default_starts;
  std::function<std::string(const Tree&)> submission;
};

}  // namespace drover
