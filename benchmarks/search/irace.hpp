#pragma once

#include <functional>

#include "evolve/variation/sites.hpp"

namespace drover::benchmarks {

/// Moves the numbers at the sites within their ranges, from the values that they have, and leaves them at
/// irace's best. `cost_on` measures their tree on the training case with this index.
void tune_with_irace(const std::vector<detail::Site>& sites, const std::function<double(int)>& cost_on,
                     std::int64_t evaluations, int rng_seed);

}  // namespace drover::benchmarks
