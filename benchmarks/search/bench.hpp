#pragma once

#include <functional>

#include "evolve/run/run.hpp"
#include "evolve/store/run_view.hpp"
#include "support/scratch_folder.hpp"

namespace drover::benchmarks {

/// The command line's options; each benchmark reads those that it has a use for.
struct Settings {
  std::int64_t work = 0;
  int repeats = 0;
  int generations = 0;
  int evaluations = 0;
  int rng_seed = 1;
  int cases = 0;
  int jobs = 0;
};

void compare_with_irace(const Settings& settings);
void compare_on_annealer(const Settings& settings);
void measure_overhead(const Settings& settings);
void breed_packing_rules(const Settings& settings);
void measure_workers(const Settings& settings);
void measure_store(const Settings& settings);

/// What the jobs of a search came to.
struct Spending {
  std::int64_t evaluations = 0;
  double busy_seconds = 0;
};

/// Runs the search, but not its final test. `goes_on` may stop it earlier.
Spending search(const Problem& problem, Evaluator& evaluator, const RunOptions& options,
                const std::function<bool(const Spending&)>& goes_on = nullptr);

Job job_for(const Problem& problem, const Tree& tree, std::uint64_t seed, std::int64_t work);

inline double seconds_since(RunOptions::Clock::time_point start) {
  return std::chrono::duration<double>(RunOptions::Clock::now() - start).count();
}

}  // namespace drover::benchmarks
