#include "benchmarks/search/bench.hpp"

namespace drover::benchmarks {
namespace {

/// Stands between a run and its evaluator, and adds up the jobs.
class Meter : public Evaluator, public RunObserver {
 public:
  Meter(Evaluator& metered, std::function<bool(const Spending&)> goes_on)
      : metered_(metered), goes_on_(std::move(goes_on)) {}

  int workers() const override { return metered_.workers(); }
  bool has_room() const override { return metered_.has_room(); }
  void start(Job job) override { metered_.start(std::move(job)); }

  std::vector<FinishedJob> collect(std::chrono::milliseconds patience) override {
    std::vector<FinishedJob> finished = metered_.collect(patience);
    for (const auto& [request, result] : finished) {
      if (is_testing_) continue;
      ++spending.evaluations;
      spending.busy_seconds += static_cast<double>(result.microseconds) * 1e-6;
    }
    return finished;
  }

  bool on_progress(const Progress& progress) override {
    is_testing_ = progress.activity == "testing";
    return !is_testing_ && (!goes_on_ || goes_on_(spending));
  }

  Spending spending;

 private:
  bool is_testing_ = false;
  Evaluator& metered_;
  std::function<bool(const Spending&)> goes_on_;
};

}  // namespace

Spending search(const Problem& problem, Evaluator& evaluator, const RunOptions& options,
                const std::function<bool(const Spending&)>& goes_on) {
  Meter meter(evaluator, goes_on);
  evolve(problem, meter, options, meter);
  return meter.spending;
}

Job job_for(const Problem& problem, const Tree& tree, std::uint64_t seed, std::int64_t work) {
  Job job{{0, work, seed}, problem.text_of(tree)};
  if (problem.prepare) problem.prepare(job);
  return job;
}

}  // namespace drover::benchmarks
