#pragma once

#include "evolve/search/search_context.hpp"
#include "evolve/search/tuner.hpp"

namespace drover::detail {

/// Runs generations, and saves its state after each.
///
/// All that it does follows from that state and from the results of evaluations. So nothing is saved within
/// a generation: after a kill it does the same again, and finds the results in the store.
class Search {
 public:
  Search(const Setup& setup, RunStore& store, Dispatcher& dispatcher, SearchState state);

  const SearchState& state() const { return context_.state; }

  /// If the dispatcher's watch throws, this search must not be used again.
  /// A generation that would outlast the call, by `ends_before`, stops breeding in time to crown its best.
  Generation run_generation(TimeCheck ends_before = nullptr);

 private:
  void renew_members();
  void race_generation();
  void hold_championship();
  Generation save();

  SearchContext context_;
  Tuner tuner_;
  bool probes_fill_ = true;
};

}  // namespace drover::detail
