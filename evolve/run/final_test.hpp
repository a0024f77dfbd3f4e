#pragma once

#include "evolve/run/setup.hpp"
#include "evolve/store/run_view.hpp"

namespace drover::detail {

/// Measures the champion and every sound start on the test cases.
class FinalTest {
 public:
  /// `first` counts as a start too: in a run from scratch it is the first champion. A program has no other.
  FinalTest(const Setup& setup, const RunView& run, CandidateId champion, CandidateId first);

  /// Case by case, so that all have the same cases when time runs out.
  std::vector<Request> requests() const;

  /// From what is stored: against the start that does best.
  std::optional<TestFigure> figure() const;

 private:
  const Setup& setup_;
  const RunView& run_;
  CandidateId champion_;
  std::vector<CandidateId> starts_;
};

}  // namespace drover::detail
