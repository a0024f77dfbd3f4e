#pragma once

#include "evolve/marks/marked_source.hpp"
#include "evolve/search/context.hpp"

namespace drover {

/// A user's program, as this call has read and tried it.
struct OwnProgram : Program {
  std::shared_ptr<const MarkedSource> marked{};
  double build_seconds = 0;
  double case_seconds = 0;
};

/// All that is fixed for one call: the user's options, with the run's values or the defaults for the rest.
struct Setup : SearchTerms {
  ChosenCases cases;
  std::vector<Tree> starts{};  ///< Those that this call brings, as the search gets them.
  std::optional<OwnProgram> program{};

  /// That of the era and of the test.
  std::int64_t full_work() const { return program ? compiled_work : work; }

  /// Whether drover chose less than the contest's budget, so that a champion may be worse where it counts.
  bool is_budget_reduced() const { return !settings.work_is_given && work < problem.most_work; }
};

}  // namespace drover
