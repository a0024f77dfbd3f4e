#pragma once

#include "evolve/search/race.hpp"
#include "evolve/search/search_context.hpp"
#include "evolve/search/tuner.hpp"

namespace drover::detail {

/// Runs generations, and saves its state after each.
///
/// All that it does follows from that state and from the results of evaluations. So nothing is saved within
/// a generation: after a kill it does the same again, and finds the results in the store.
class Search {
 public:
  Search(const Problem& problem, RunStore& store, Dispatcher& dispatcher, SearchState state);

  const SearchState& state() const { return context_.state; }

  /// If the dispatcher's watch throws, this search must not be used again.
  Generation run_generation();

 private:
  void race_generation();
  void enter_derived(Races& races);
  void enter_debuts(Races& races);
  void enter_offspring(Races& races, const std::vector<Tree>& parents, Races::Way way);
  void propose_amendments(std::vector<Member> finishers, const std::vector<Member>& old_members);
  void hold_championship();
  Generation save();

  SearchContext context_;
  Tuner tuner_;
};

}  // namespace drover::detail
