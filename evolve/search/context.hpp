#pragma once

#include "core/random.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/search/sizes.hpp"
#include "evolve/search/state.hpp"
#include "evolve/store/run_store.hpp"
#include "evolve/variation/freedom.hpp"

namespace drover {

/// What a search is asked to do.
struct SearchTerms {
  RunSettings settings;
  Problem problem;
  Freedom freedom;
  SearchSizes sizes;
  std::int64_t work = 0;  ///< The budget of a case.
};

namespace detail {

/// What the parts of a search share.
class Context {
 public:
  Context(const SearchTerms& asked, RunStore& run, SearchState saved);

  /// The part of a candidate that the run's cases reach.
  Tree tree_of(CandidateId id) const;
  /// The same of the champion; empty if there is none.
  const Tree& champion() const { return champion_; }
  /// After `state.champions` has changed.
  void load_champion();

  /// Files the champion with `tree` as that part, unless an equal candidate is there.
  CandidateId enlist(const Tree& tree, std::string_view origin, CandidateId parent,
                     CandidateId other_parent = 0);

  /// A training case that is not among the gate's.
  ScreeningCase draw_case() { return {screening_.seed(state.screening_cases++)}; }
  /// Against the champion, whose result all who use the case share.
  Trial trial_on(ScreeningCase& one, Source source, std::int64_t ticket, CandidateId entrant) const;

  /// The cases that the gate may spend on a proposal that changes nothing. They grow as gains dry up.
  double patience() const;

  /// A hang costs as much as hundreds of evaluations, so a primitive that keeps failing is kept out of new
  /// candidates, for longer each time.
  void blame(const Tree& failed);
  void acquit(const Tree& sound);
  bool is_quarantined(const Tree& tree) const;

  const SearchTerms& terms;
  const Freedom& freedom;
  RunStore& store;
  SearchState state;
  Random random;

 private:
  Tree& opening_of(Tree& tree) const;

  Cases screening_;
  Tree champion_;
  Tree frame_;  ///< The whole champion, with anything in its opening.
};

/// The fitnesses of a trial's two sides: 0 for a failure, and for a missing rival.
struct Outcome {
  double own = 0;
  double other = 0;
  bool is_out = false;  ///< The entrant has failed, and that puts it out.

  double lead() const { return relative_lead(own, other); }
};

/// One fitness over another. Where the other has failed there is no ratio, and it counts as level.
inline double ratio_of(double own, double other) { return other > 0 ? own / other : 1; }

/// A source of ideas. It asks for trials and offers trees, and never decides who is champion.
class Proposer {
 public:
  virtual ~Proposer() = default;

  /// Nothing if it has no use for one now.
  virtual std::optional<Trial> ask() = 0;
  /// In the order of asking.
  virtual void take(const Trial& trial, const Outcome& outcome) = 0;
  /// A candidate for the gate, or 0. It is asked only while it has none there.
  virtual CandidateId offer() = 0;
  /// There is a new champion from `source`, which gained about this much.
  virtual void follow(Source source, double gain) = 0;
};

}  // namespace detail
}  // namespace drover
