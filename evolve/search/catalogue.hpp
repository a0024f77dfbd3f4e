#pragma once

#include "evolve/search/context.hpp"
#include "evolve/variation/neighbours.hpp"

namespace drover::detail {

/// Screens the champion's neighbours: each unused primitive in each place, and the champion without each
/// part. The next case always goes to the neighbour with the most evidence of a gain. An untried one has
/// none, and a loser less than none, so a loser is soon left for the untried.
class CatalogueScreen : public Proposer {
 public:
  explicit CatalogueScreen(Context& context) : context_(context), state_(context.state.catalogue) {}

  std::optional<Trial> ask() override;
  void take(const Trial& trial, const Outcome& outcome) override;
  CandidateId offer() override;
  void follow(Source source, double gain) override;

 private:
  struct Arm {
    Neighbour neighbour;
    NeighbourRecord* record;
  };

  /// They are made when first needed, since champions may follow one another fast.
  std::vector<Arm>& arms();
  double evidence_for(const Arm& arm) const;
  bool is_ripe(const Arm& arm) const;
  CandidateId entrant_of(const Arm& arm);

  Context& context_;
  CatalogueState& state_;
  std::optional<std::vector<Arm>> arms_;
};

}  // namespace drover::detail
