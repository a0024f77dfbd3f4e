#pragma once

#include <string>
#include <vector>

#include "evolve/search/search_context.hpp"
#include "evolve/search/term_tuner.hpp"

namespace drover::detail {

/// Tunes the leader's constants by simultaneous perturbation (SPSA). A probe moves all of them at once and
/// the centre drifts toward its better half, so gains far too small for a race to see add up. The same probes
/// weigh amendments, and the terms of formulas.
class Tuner {
 public:
  /// Puts the probes that were under way back on the agenda.
  explicit Tuner(SearchContext& context);

  /// Takes on the leader's shape, and keeps what it has learnt of the constants that the leader still has.
  void follow(CandidateId leader);

  /// Takes up the differences between a parent and its offspring as amendments, or their undoing if the
  /// centre has them already.
  void consider(const Tree& parent, const Tree& offspring, const std::string& origin);

  struct Step {
    Tree tree;
    std::string origin;
  };

  /// The centre as a pipeline, and then with one more of the carried amendments at each step, and
  /// last with the terms that the probes have found.
  std::vector<Step> tuned() const;

  /// Returns false if there is nothing to tune.
  bool add_probe();

 private:
  double age() const;
  std::vector<Site> tunable_sites(Tree& tree) const;
  void schedule(const Probe& probe);
  void drop_failures(const Probe& probe);
  void learn(const Probe& probe, double difference);

  SearchContext& context_;
  TunerState& state_;
  TermTuner terms_;
  Cases cases_;  ///< Other training seeds than those on which the tuned pipeline will race.
};

}  // namespace drover::detail
