#pragma once

#include <set>

#include "core/random.hpp"
#include "evolve/search/state.hpp"
#include "evolve/variation/freedom.hpp"

namespace drover::detail {

/// The tuner's part for formulas that are sums of terms: a stepwise regression on its probes.
///
/// Each probe has a little more of every term in one half and a little less in the other, also of the terms
/// that the formula lacks: each of its scope's features, and a few products. So the same evaluations give the
/// slope of all of them. A term comes in once its slope is beyond noise, and goes if its coefficient drifts
/// back to nothing.
class TermTuner {
 public:
  TermTuner(TunerState& state, const Freedom& freedom, Random& random)
      : state_(state), freedom_(freedom), random_(random) {}

  /// Takes on the formulas of a new centre. It keeps what it has learnt, but for terms that something else
  /// moved.
  void follow_centre();

  /// The constants of a tree with the centre's outline that are left to this class.
  std::set<const Tree*> constants_in(Tree& tree) const;

  /// Draws a side for each term.
  void take_sides(Probe& probe);

  /// Gives a tree the learnt coefficients, moved as in the probe's `half`: 1 for `plus` and -1 for `minus`.
  /// Those of judges and keys move `boldness` times as far.
  void apply(Tree& tree, const Probe& probe = {}, int half = 0, double boldness = 1) const;

  /// `deviation` is the lead of `plus` in standard deviations.
  void learn(const Probe& probe, double deviation, double highest_rate);

 private:
  void take_up(const Site& site, const Path& path, const std::vector<TunedTerm>& old);
  void visit(const Site& site, Path& path, const std::vector<TunedTerm>& old, int& room);
  void add_product(const Path& path);
  void push(std::vector<TunedTerm>& terms, std::size_t index, double change) const;

  TunerState& state_;
  const Freedom& freedom_;
  Random& random_;
};

}  // namespace drover::detail
