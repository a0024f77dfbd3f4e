#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "evolve/run/run.hpp"
#include "evolve/store/run_view.hpp"
#include "strategies/language/expressions.hpp"
#include "support/scratch_folder.hpp"

// A problem that has nothing to do with robots, and takes microseconds to measure.
namespace drover::toy {

/// Cooking: `recipe(pot, steps, spices, order)`. Its loss is 0 for
/// - `pot = copper(size = 6)` where `robots` is above 55, and `pot = clay()` elsewhere;
/// - one `stir(speed = 2)` among the steps; `rest()` changes nothing, and `burn()` is tempting but fails on
/// half the strata;
/// - each of the eight spices at 0.7.
/// A score is the bound plus the loss, with noise that depends on the seed, the work and what was cooked.
Problem problem();

Tree recipe(const std::string& text);

/// Averaged over the strata, without noise.
double loss_of(const std::string& pipeline);

/// Measures in this process, and returns the results in an order of its own.
class ShuffledEvaluator : public Evaluator {
 public:
  ShuffledEvaluator(Measure measure, int workers) : measure_(std::move(measure)), workers_(workers) {}

  int workers() const override { return workers_; }
  bool has_room() const override { return std::ssize(running_) < workers_; }
  void start(Job job) override { running_.push_back(std::move(job)); }
  std::vector<FinishedJob> collect(std::chrono::milliseconds patience) override;

  std::vector<Request> measured;

 private:
  Measure measure_;
  int workers_;
  std::vector<Job> running_;
  Random random_;
};

/// How many strata make up the niche; nothing if it has only a part of one.
inline std::optional<int> strata_in(const Niche& niche, const std::vector<Features>& cases, int strata) {
  const Formula holds = compile_expression(niche.condition);
  for (int index = strata; index < std::ssize(cases); ++index) {
    if (holds(cases[index]) != holds(cases[index - strata])) return std::nullopt;
  }
  return std::count_if(cases.begin(), cases.begin() + strata,
                       [&](const Features& one) { return holds(one) != 0; });
}

/// Its name has what paths and URIs trip over.
struct Folder : ScratchFolder {
  Folder() : ScratchFolder("drover 走 #?%") {}
};

RunOptions options(const Folder& folder, int generations, int population = 12);

/// Returns what was measured.
std::vector<Request> run(const RunOptions& options, const Problem& solved = problem(), int workers = 1);

/// All that a store holds, less what depends on time.
std::string contents_of(const std::filesystem::path& folder);

/// The candidate and all its ancestors through both parents, youngest first.
std::vector<Candidate> ancestry(const RunView& run, CandidateId id);

std::string bytes_of(const std::filesystem::path& file);

/// Runs SQL on a run's store.
void tamper(const std::filesystem::path& folder, const char* sql);

}  // namespace drover::toy
