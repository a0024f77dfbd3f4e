#pragma once

#include <set>
#include <span>
#include <string_view>

#include "core/random.hpp"
#include "evolve/search/agenda.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/search/sizes.hpp"
#include "evolve/search/state.hpp"
#include "evolve/variation/freedom.hpp"

namespace drover::detail {

struct Enlisted {
  Member member;
  bool is_new = false;
};

/// What a run with these settings may vary.
Freedom freedom_of(const Problem& problem, RunSettings settings);

/// What the parts of a search share.
class SearchContext {
 public:
  SearchContext(const Problem& solved, RunStore& run, Dispatcher& dispatcher, SearchState saved);

  const Grammar& grammar() const { return *problem.grammar; }

  /// Files a tree as a candidate, unless an equal one is there.
  Enlisted enlist(const Tree& tree, std::string_view origin, CandidateId parent = 0,
                  CandidateId other_parent = 0);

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

  const Problem& problem;
  RunStore& store;
  SearchState state;
  const Freedom freedom;
  const SearchSizes sizes;
  Random random;
  Cases training;
  Cases selection;
  Agenda agenda;
  std::set<CandidateId> failed;  ///< In this generation.
};

}  // namespace drover::detail
