#pragma once

#include "evolve/run/run.hpp"
#include "evolve/run/setup.hpp"
#include "evolve/store/run_store.hpp"

namespace drover::detail {

/// Decides what a run's result is, and keeps its files current. The champion of a reduced budget may be worse
/// at the contest's, so it has to win a playoff there first. So has that of a program, compiled as it would
/// be submitted. Any other champion is the result at once.
class ResultKeeper {
 public:
  ResultKeeper(RunStore& store, const Setup& setup, RunObserver& observer)
      : store_(store), setup_(setup), observer_(observer) {}

  bool needs_playoffs() const { return setup_.is_budget_reduced() && !setup_.settings.from_scratch; }

  /// After the run has opened, and after each generation. `start` is its first sound starting pipeline.
  void follow(CandidateId champion, CandidateId start);

  bool has_challenger() const {
    return challenger_ != result_ && challenger_ != holder_ && challenger_ != loser_;
  }
  /// The champion and its rivals in turn, case by case; nothing without a challenger. `spent` is the era's
  /// evaluations so far.
  std::vector<Request> playoff(std::int64_t spent = 0) const;
  /// Judges the pairs that are stored. Returns whether more of them could change nothing.
  bool is_decided(const std::vector<Request>& playoff) const;
  void conclude(const std::vector<Request>& playoff);

 private:
  CandidateId whole(CandidateId id);
  void replace(CandidateId id, std::int64_t work);
  std::vector<CandidateId> players() const;
  PairedScores scores_of(const std::vector<Request>& playoff, CandidateId rival) const;

  RunStore& store_;
  const Setup& setup_;
  RunObserver& observer_;
  CandidateId challenger_ = 0;  ///< The champion, or the whole of which it is a side.
  CandidateId result_ = 0;      ///< What this call has last written.
  CandidateId holder_ = 0;      ///< What must be beaten: a program's original, and otherwise the result.
  CandidateId loser_ = 0;       ///< Of this call's last playoff.
};

}  // namespace drover::detail
