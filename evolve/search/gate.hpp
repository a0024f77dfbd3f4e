#pragma once

#include "evolve/search/context.hpp"

namespace drover::detail {

/// The one judge of the search: it tests each proposal alone against the champion, on training cases that no
/// proposer uses.
class Gate {
 public:
  explicit Gate(Context& context);

  bool has_proposal_of(Source source) const;
  void admit(Source source, CandidateId id);

  /// Also tells whose proposal the trial is for.
  std::optional<std::pair<Trial, Source>> ask();

  struct Verdict {
    Proposal proposal;
    bool is_accepted = false;
  };
  std::optional<Verdict> take(const Trial& trial, const Outcome& outcome);

  /// The champion has changed. Returns the proposals that were open.
  std::vector<Proposal> clear();

 private:
  Context& context_;
  GateState& state_;
  Cases cases_;
};

}  // namespace drover::detail
