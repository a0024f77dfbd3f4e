#pragma once

#include <span>

#include "core/budget.hpp"
#include "core/instance.hpp"
#include "evolve/search/problem.hpp"
#include "strategies/base/features.hpp"

namespace drover::detail {

Features features_of(const Instance& instance, Budget budget = Budget::of_work(contest_work));

/// Sorts boards into families by the features that tell them apart, with a small decision tree. Each family
/// has a share of the strata that is about its share of the boards. Boards that are alike make one family.
class Families {
 public:
  /// `sample` is not empty.
  Families(std::vector<Features> sample, int strata);

  int count() const { return static_cast<int>(leaves_.size()); }
  int of_board(const Features& board) const;
  int of_stratum(int stratum) const { return turns_[stratum]; }

  /// The two sides of the first cut, and each family.
  std::vector<Niche> niches(const Grammar& grammar) const;

  /// One side of a threshold on a feature.
  struct Side {
    std::size_t trait = 0;
    Fixed threshold;
    bool is_above = false;

    bool holds(const Features& board) const;
    bool operator==(const Side&) const = default;
  };

 private:
  struct Leaf {
    std::vector<Side> path;
    int strata = 0;
  };

  void grow(std::span<Features> boards, const Leaf& node, std::size_t sample_size, int all_strata);
  void take_turns(int strata);

  std::vector<Leaf> leaves_;
  std::vector<int> turns_;  ///< The family of each stratum.
};

}  // namespace drover::detail
