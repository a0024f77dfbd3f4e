#pragma once

#include "evolve/search/bandit.hpp"
#include "evolve/search/catalogue.hpp"
#include "evolve/search/gate.hpp"
#include "evolve/search/population.hpp"
#include "evolve/search/tuner.hpp"
#include "evolve/workers/dispatcher.hpp"

namespace drover::detail {

/// Keeps a window of trials under way, and hands back their results in the order of asking. So the search
/// never sees how many workers there are, or which was first. All that it does follows from its state and
/// from those results: after a kill it does the same again from its last save, and finds the results in the
/// store.
class Search {
 public:
  Search(const SearchTerms& terms, RunStore& store, Dispatcher& dispatcher, SearchState state);

  const SearchState& state() const { return context_.state; }

  struct News {
    std::optional<Crown> crown{};
    std::optional<Generation> generation{};
    bool has_lost_champion =
        false;  ///< It failed. An earlier one or a newcomer has its place, if there is any.
  };
  /// Goes on until there is news, and saves. If the dispatcher's watch throws, this search must not be used
  /// again.
  News advance();

 private:
  Proposer& proposer(Source source);
  bool is_generation_over() const;
  std::optional<Trial> next_trial();
  std::optional<Trial> gauge_trial();
  void ask(const Trial& trial);
  double fitness_of(CandidateId id, std::uint64_t seed);
  void finish_oldest();
  void gather_offers();
  void crown(const Proposal& proposal);
  void depose();
  void close_gate();
  void follow_champion(Source source, double gain);
  void end_generation();

  Context context_;
  SearchState& state_;
  Dispatcher& dispatcher_;
  Cases selection_;
  Gate gate_;
  Bandit bandit_;
  Tuner tuner_;
  CatalogueScreen catalogue_;
  Population population_;
  News news_;
};

}  // namespace drover::detail
