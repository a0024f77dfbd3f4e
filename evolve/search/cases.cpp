#include "evolve/search/cases.hpp"

namespace drover {
namespace {

constexpr std::int64_t seeds_per_stratum = 997;
constexpr std::uint64_t streams = 40;

}  // namespace

Cases::Cases(const Problem& problem, Purpose purpose, std::uint64_t rng_seed)
    : problem_(problem),
      of_boards_(problem.boards ? problem.boards->sequence(purpose, rng_seed) : nullptr),
      next_seed_(seeds_per_purpose * static_cast<std::uint64_t>(purpose) +
                 (rng_seed - 1) % streams * (seeds_per_purpose / streams)),
      by_stratum_(problem.strata) {}

std::uint64_t Cases::seed(std::int64_t index) {
  if (of_boards_) return of_boards_(index);
  const std::vector<std::uint64_t>& seeds = by_stratum_[index % problem_.strata];
  const auto place = static_cast<std::size_t>(index / problem_.strata % seeds_per_stratum);
  for (; seeds.size() <= place; ++next_seed_)
    by_stratum_[problem_.stratum_of(next_seed_)].push_back(next_seed_);
  return seeds[place];
}

}  // namespace drover
