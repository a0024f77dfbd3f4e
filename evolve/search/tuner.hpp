#pragma once

#include "evolve/search/context.hpp"
#include "evolve/variation/numbers.hpp"

namespace drover::detail {

/// Tunes all the champion's numbers at once by simultaneous perturbation (SPSA). A probe is two copies of a
/// centre, with every number moved in opposite directions. The centre drifts toward the better copy, so gains
/// that no test could show one by one add up. It offers the average of its recent centres.
/// Each number has a reach of its own, which grows until it costs the probes a little.
class Tuner : public Proposer {
 public:
  explicit Tuner(Context& context);

  std::optional<Trial> ask() override;
  void take(const Trial& trial, const Outcome& outcome) override;
  CandidateId offer() override;
  void follow(Source source, double gain) override;

 private:
  struct Dial {
    Tree* node;  ///< In `tree_`.
    Numbers values;
    TunedNumber* number;
    std::uint64_t hash;  ///< Of its key. With a probe's ticket it gives its move in that probe.
  };

  void find_dials(bool keeps_all);
  void adapt_reaches(double highest_rate);

  Context& context_;
  TunerState& state_;
  Tree tree_;
  std::vector<Dial> dials_;
};

}  // namespace drover::detail
