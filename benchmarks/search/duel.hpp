#pragma once

#include <optional>

#include "benchmarks/search/bench.hpp"

namespace drover::benchmarks {

/// Another way to search: it returns its best pipeline after so many evaluations at the full budget.
using Opponent = std::function<Tree(const Problem& problem, std::int64_t evaluations, int rng_seed)>;

/// In each repeat, runs evolution from `start` or from scratch, gives the opponent the work that it took, and
/// prints both results on test seeds.
void duel(const Settings& settings, const std::optional<Tree>& start, const char* name,
          const Opponent& opponent);

}  // namespace drover::benchmarks
