#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "evolve/search/problem.hpp"
#include "support/statistics.hpp"

namespace drover {

/// An endless sequence of seeds in which case `i` belongs to stratum `i % strata`, so that any few neighbours
/// are spread over the kinds of instance. It repeats after some thousands. Of limited `Boards`, those for
/// selection and the test simply come round in turn.
class Cases {
 public:
  Cases(const Problem& problem, Purpose purpose, std::uint64_t rng_seed);

  std::uint64_t seed(std::int64_t index);

 private:
  const Problem& problem_;
  Boards::Sequence of_boards_;
  std::uint64_t next_seed_;
  std::vector<std::vector<std::uint64_t>> by_stratum_;
};

/// A sample in which a board counts once, with the mean of its cases: they are not independent.
class BoardSample {
 public:
  void add(std::uint64_t board, double value) { boards_[board].add(value); }
  Sample means() const;

 private:
  std::map<std::uint64_t, Sample> boards_;
};

inline bool is_in(const Niche& niche, const Problem& problem, std::int64_t case_index) {
  return std::find(niche.strata.begin(), niche.strata.end(), case_index % problem.strata) !=
         niche.strata.end();
}

}  // namespace drover
