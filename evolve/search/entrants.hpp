#pragma once

#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "evolve/search/race.hpp"
#include "evolve/search/tuner.hpp"

namespace drover::detail {

/// Makes the offspring of one generation, and races them.
class Entrants {
 public:
  Entrants(SearchContext& context, Tuner& tuner, Races& races);

  /// The leader crossed with a specialist. It returns before the race ends.
  void enter_graft();

  /// The leader's debuts, or this generation's share of them, and then bred offspring, for as long as there
  /// is time. Returns whether all those debuts were made.
  bool race_offspring(bool with_all_debuts);

  /// The best offspring with the changes of other winners, added one by one. Otherwise a generation could
  /// keep only one of its gains. If that offspring has a new primitive, the best without one gets the same.
  void race_combinations();

  /// What the probes have made of the leader that the tuner follows, if it finishes.
  std::optional<Member> race_tuned();

  /// Hands the probes what tells each hopeful offspring from its parent.
  void propose_amendments();

 private:
  struct Debut {
    Tree tree;
    std::string_view origin;
  };

  std::vector<Debut> debuts(bool all);
  void combine(const std::vector<CandidateId>& winners);
  Races::Way next_way();
  void breed_one();
  bool enter(const Member& member, Races::Way way);

  SearchContext& context_;
  Tuner& tuner_;
  Races& races_;
  std::vector<Member> members_;
  std::vector<Tree> parents_;
  std::set<CandidateId> entered_;
  int ways_drawn_ = 0;
};

}  // namespace drover::detail
