#pragma once

#include "evolve/search/state.hpp"

namespace drover::detail {

/// Shares the evaluations among the proposers by their recent accepted gain per evaluation, with a floor.
class Bandit {
 public:
  explicit Bandit(SearchState& state);

  /// The one that is owed most comes first.
  std::array<Source, proposer_count> order() const;
  void charge(Source source, int evaluations);
  void credit(Source source, double gain);

 private:
  const SearchState& state_;
  std::array<Account, proposer_count>& accounts_;
};

}  // namespace drover::detail
