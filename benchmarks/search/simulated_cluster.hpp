#pragma once

#include <algorithm>
#include <map>

#include "core/random.hpp"
#include "evolve/workers/evaluator.hpp"
#include "support/hash.hpp"

namespace drover::benchmarks {

/// Workers that only pretend, on a clock that advances by the real time that the coordinator takes, and jumps
/// while it waits. Scores are invented: a third of all pipelines are poor, and the rest lie within noise.
class SimulatedCluster : public Evaluator {
 public:
  explicit SimulatedCluster(int workers) : workers_(workers) {}

  int workers() const override { return workers_; }
  bool has_room() const override { return std::ssize(running_) < workers_; }

  void start(Job job) override {
    pass_real_time();
    now_ += message_seconds;
    Random character(detail::hash_of(job.pipeline));
    const int loss = character.percent(33) ? character.between(50, 1000) : character.below(20);
    Random luck(character.next() + job.request.seed * job.request.work);
    // A quarter of the cases meet the bound and stop early.
    const std::int64_t microseconds =
        job.request.work * (luck.percent(25) ? luck.between(5, 100) : luck.between(90, 110)) / 100;
    running_.emplace(now_ + latency_seconds + static_cast<double>(microseconds) * 1e-6,
                     FinishedJob{job.request, {1000 + loss + luck.below(90), 1000, microseconds}});
  }

  std::vector<FinishedJob> collect(std::chrono::milliseconds patience) override {
    pass_real_time();
    const double latest = now_ + std::chrono::duration<double>(patience).count();
    now_ = running_.empty() ? latest : std::clamp(running_.begin()->first, now_, latest);
    std::vector<FinishedJob> finished;
    for (; !running_.empty() && running_.begin()->first <= now_; now_ += message_seconds) {
      finished.push_back(running_.extract(running_.begin()).mapped());
    }
    return finished;
  }

  double seconds() const { return now_; }

 private:
  static constexpr double message_seconds = 10e-6;  ///< The coordinator's time to send or receive one.
  static constexpr double latency_seconds = 1e-3;   ///< There and back, naps included.

  void pass_real_time() {
    const auto time = std::chrono::steady_clock::now();
    now_ += std::chrono::duration<double>(time - std::exchange(last_call_, time)).count();
  }

  int workers_;
  double now_ = 0;
  std::chrono::steady_clock::time_point last_call_ = std::chrono::steady_clock::now();
  std::multimap<double, FinishedJob> running_;  ///< By the time at which they end.
};

}  // namespace drover::benchmarks
