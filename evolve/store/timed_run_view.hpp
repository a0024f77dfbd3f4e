#pragma once

#include <vector>

#include "evolve/store/run_view.hpp"

namespace drover::detail {

/// A view that also knows what a run has cost, however many workers it had.
class TimedRunView : public RunView {
 public:
  explicit TimedRunView(const std::filesystem::path& folder) : RunView(folder) {}

  /// The time of all stored evaluations, each of which had one core.
  double processor_seconds() const;

  /// The same up to the end of each generation of `history()`. Evaluations have no date, so this is an
  /// estimate: it shares out the total by each generation's evaluations and full budget.
  std::vector<double> processor_seconds_by_generation() const;
};

}  // namespace drover::detail
