#pragma once

#include "core/random.hpp"
#include "evolve/search/state.hpp"

namespace drover::detail {

/// How far apart two similar pipelines lie on one case, by stratum. Cases on which all do the same teach
/// nothing, so screening draws strata in proportion to their deviation (Neyman allocation).
class Noise {
 public:
  Noise(std::vector<StratumNoise>& strata, int count) : strata_(strata) { strata_.resize(count); }

  void add(int stratum, double lead);
  /// Over all strata; 0 before any lead.
  double deviation() const;
  /// The lead in deviations of its stratum, cut off so that a wild case weighs no more than a few others.
  double standardised(int stratum, double lead) const;
  int draw_stratum(Random& random) const;

 private:
  double deviation_of(int stratum, double overall) const;

  std::vector<StratumNoise>& strata_;
};

}  // namespace drover::detail
