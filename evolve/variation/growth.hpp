#pragma once

#include "core/random.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {

/// Grows random, well-typed parts. `depth` is how many more levels may be drawn; defaults fill in below.
class Grower {
 public:
  Grower(const Grammar& grammar, Random& random) : grammar_(grammar), random_(random) {}

  Tree pipeline();
  Tree part(const Place& place, const std::optional<Domain>& range, int depth);

  /// A comparison of a feature with one of its usual values.
  Tree condition(Scope scope);

  /// Null if there is none.
  const Symbol* feature(Scope scope);
  const Symbol* symbol(const Type& type);

  /// `symbol` at `place`, with some arguments drawn and the rest left at their defaults.
  Tree call(const Symbol& symbol, const Place& place, int depth);

 private:
  Tree list(const Place& place, int depth);
  Tree number(const Place& place, const std::optional<Domain>& range, int depth);

  template <class Predicate>
  const Symbol* pick(Predicate suits);

  const Grammar& grammar_;
  int drawn_number_percent_ = 15;  ///< A new part seldom gains before its constants fit, as its defaults do.
  Random& random_;
};

}  // namespace drover::detail
