#pragma once

#include "evolve/run/run.hpp"
#include "evolve/run/setup.hpp"
#include "evolve/store/run_store.hpp"

namespace drover::detail {

/// Decides what a run's result is, and keeps its files current. The champion of a reduced budget may be worse
/// at the contest's, so it has to win a playoff there first. Any other champion is the result at once.
class ResultKeeper {
 public:
  ResultKeeper(RunStore& store, const Setup& setup, RunObserver& observer)
      : store_(store), setup_(setup), observer_(observer) {}

  bool needs_playoffs() const { return setup_.is_budget_reduced() && !setup_.settings.from_scratch; }

  /// After the run has opened, and after each generation. `start` is its first sound starting pipeline.
  void follow(CandidateId champion, CandidateId start);

  /// The champion and the result in turn, case by case; nothing if no playoff is due.
  std::vector<Request> playoff() const;
  /// Judges the pairs that are stored. Returns whether more of them could change nothing.
  bool is_decided(const std::vector<Request>& playoff) const;
  void conclude(const std::vector<Request>& playoff);

 private:
  CandidateId whole(CandidateId id);
  void replace(CandidateId id, std::int64_t work);
  PairedScores scores_of(const std::vector<Request>& playoff) const;

  RunStore& store_;
  const Setup& setup_;
  RunObserver& observer_;
  CandidateId challenger_ = 0;  ///< The champion, or the whole of which it is a side.
  CandidateId result_ = 0;      ///< What this call has last written.
};

}  // namespace drover::detail
