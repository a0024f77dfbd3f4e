#include "cli/evaluation/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <mutex>

#include "cli/evaluation/interruption.hpp"
#include "cli/output/terminal.hpp"
#include "core/bound.hpp"
#include "core/generator.hpp"

namespace drover::cli {
namespace {

/// Counts the finished attempts of all threads on a progress bar.
class AttemptCounter {
 public:
  explicit AttemptCounter(std::size_t total) : total_(total) {}

  void count() {
    const std::lock_guard lock(mutex_);
    const double done = static_cast<double>(++finished_) / static_cast<double>(total_);
    const double seconds = std::chrono::duration<double>(Budget::Clock::now() - start_).count();
    bar_.show(done, fmt::format("{} of {}, {:.0f} s left", finished_, total_, seconds / done - seconds));
  }

 private:
  std::size_t total_;
  std::size_t finished_ = 0;
  Budget::Clock::time_point start_ = Budget::Clock::now();
  std::mutex mutex_;
  ProgressBar bar_;
};

void fill_attempt(CaseResult& result, const std::vector<Contender>& contenders, std::size_t contender) {
  const Instance instance = result.source.load();
  result.attempts[contender] = attempt(contenders[contender], instance);
  if (contender > 0) return;
  result.robots = instance.robot_count();
  result.segments = count_segments(instance.walls);
  result.bound = lower_bound(instance);
}

}  // namespace

std::int64_t CaseResult::relative_score(std::size_t contender) const {
  if (attempts[contender].failed()) return 0;
  const std::int64_t own = attempts[contender].score;
  std::int64_t best = own;
  for (const Attempt& other : attempts) {
    if (!other.failed()) best = std::min<std::int64_t>(best, other.score);
  }
  return own == best ? full_marks : (2 * full_marks * best + own) / (2 * own);
}

Comparison compare(const std::vector<Contender>& contenders, const std::vector<Case>& cases, int jobs) {
  Comparison comparison{contenders, {}};
  for (const Case& source : cases) {
    comparison.cases.push_back({.source = source, .attempts = std::vector<Attempt>(contenders.size())});
  }

  // Case by case, so that a change in the machine's load meets all contenders alike.
  const std::size_t total = cases.size() * contenders.size();
  const HeldInterruption held;
  AttemptCounter counter(total);
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    try {
      for (std::size_t task = next++; task < total && !HeldInterruption::is_pending(); task = next++) {
        fill_attempt(comparison.cases[task / contenders.size()], contenders, task % contenders.size());
        counter.count();
      }
    } catch (...) {
      next = total;
      throw;
    }
  };
  std::vector<std::future<void>> workers(std::min(total, static_cast<std::size_t>(jobs)));
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
  for (std::future<void>& worker : workers) worker.get();
  return comparison;
}

}  // namespace drover::cli
