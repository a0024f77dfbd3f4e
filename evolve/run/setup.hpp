#pragma once

#include "evolve/search/context.hpp"

namespace drover {

/// All that is fixed for one call: the user's options, with the run's values or the defaults for the rest.
struct Setup : SearchTerms {
  ChosenCases cases;
  std::vector<Tree> starts{};  ///< Those that this call brings, as the search gets them.

  /// Whether drover chose less than the contest's budget, so that a champion may be worse where it counts.
  bool is_budget_reduced() const { return !settings.work_is_given && work < problem.most_work; }
};

}  // namespace drover
