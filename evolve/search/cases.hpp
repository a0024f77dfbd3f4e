#pragma once

#include <vector>

#include "evolve/search/problem.hpp"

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

}  // namespace drover
