#pragma once

#include <set>
#include <span>
#include <string_view>

#include "core/random.hpp"
#include "evolve/search/agenda.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/search/frame.hpp"
#include "evolve/search/setup.hpp"
#include "evolve/search/state.hpp"
#include "evolve/variation/freedom.hpp"

namespace drover::detail {

struct Enlisted {
  Member member;
  bool is_new = false;
};

/// Whether the call would end before so much more work was done.
using TimeCheck = std::function<bool(std::int64_t work)>;

/// What the parts of a search share.
class SearchContext {
 public:
  SearchContext(const Setup& setup, RunStore& run, Dispatcher& dispatcher, SearchState saved);

  const Grammar& grammar() const { return *problem.grammar; }

  /// Files a tree as a candidate, unless an equal one is there. Only a start brings its own frame: others get
  /// their parent's, or the leader's.
  Enlisted enlist(const Tree& tree, std::string_view origin, CandidateId parent = 0,
                  CandidateId other_parent = 0);

  /// Without its frame.
  Tree tree_of(CandidateId id) const;

  /// The indices of this generation's training cases; only those of `niche`, if it is one.
  std::vector<std::int64_t> batch(int niche = no_niche) const;

  /// The fitness of each candidate on each case, as `table[candidate][case]`.
  using Table = std::vector<std::vector<double>>;

  /// A task for all candidates on all cases, which notes failures and passes on the table. The first
  /// candidate is expected to be new to the cases.
  Task task_for(const std::vector<CandidateId>& candidates, Cases& cases,
                std::span<const std::int64_t> indices, std::int64_t work,
                std::function<void(const Table&)> then);

  /// What may be left out of a generation, by the batches that it and the steps after it take.
  enum class Step : std::uint8_t { prune = 3, combine = 5, breed = 9, begin = 14 };

  /// Whether the call would end before a champion was crowned.
  bool lacks_time_to(Step step) const;

  const Problem& problem;
  RunStore& store;
  SearchState state;
  const RunSettings& settings;
  const Freedom& freedom;
  const Frame frame;
  const SearchSizes& sizes;
  Random random;
  Cases training;
  Cases selection;
  Agenda agenda;
  std::set<CandidateId> failed;  ///< In this generation.
  TimeCheck ends_before;         ///< Empty if this generation must run in full.

 private:
  Tree whole_tree_of(CandidateId id) const;

  /// Each probe asks for the leader again, and parsing that would be a quarter of the coordinator's time.
  mutable CandidateId last_parsed_ = 0;
  mutable Tree last_tree_;
};

}  // namespace drover::detail
