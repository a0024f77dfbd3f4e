#include "benchmarks/search/bench.hpp"

#include "evolve/search/cases.hpp"
#include "strategies/language/print.hpp"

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
      if (request.seed >= seeds_per_purpose * static_cast<std::uint64_t>(Purpose::test)) continue;
      ++spending.evaluations;
      spending.busy_seconds += static_cast<double>(result.microseconds) * 1e-6;
    }
    return finished;
  }

  bool on_progress(const Progress& progress) override {
    return progress.activity != "testing" && (!goes_on_ || goes_on_(spending));
  }

  Spending spending;

 private:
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

Result measure(const Problem& problem, const Tree& pipeline, std::uint64_t seed, std::int64_t work) {
  Job job{{0, work, seed}, print(pipeline, *problem.grammar)};
  if (problem.prepare) problem.prepare(job);
  return problem.measure(job);
}

}  // namespace drover::benchmarks
