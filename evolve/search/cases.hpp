#pragma once

#include <cstdint>
#include <vector>

#include "evolve/problem.hpp"

namespace drover {

/// Each purpose has its own million seeds, from `1,000,000 * purpose` on.
enum class Purpose : std::uint8_t { training = 1, selection, test };

inline constexpr std::uint64_t seeds_per_purpose = 1'000'000;

/// An endless sequence of seeds in which case `i` belongs to stratum `i % strata`, so that any few neighbours
/// are spread over the kinds of instance. It repeats after some thousands.
class Cases {
 public:
  Cases(const Problem& problem, Purpose purpose, std::uint64_t rng_seed);

  std::uint64_t seed(std::int64_t index);

 private:
  const Problem& problem_;
  std::uint64_t next_seed_;
  std::vector<std::vector<std::uint64_t>> by_stratum_;
};

inline bool is_in(const Niche& niche, const Problem& problem, std::int64_t case_index) {
  return std::find(niche.strata.begin(), niche.strata.end(), case_index % problem.strata) !=
         niche.strata.end();
}

}  // namespace drover
