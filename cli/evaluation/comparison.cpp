#include "cli/evaluation/comparison.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <mutex>

#include "cli/evaluation/interruption.hpp"
#include "core/bound.hpp"
#include "core/generator.hpp"

namespace drover::cli {

std::int64_t CaseResult::relative_score(std::size_t contender) const {
  if (attempts[contender].failed()) return 0;
  const std::int64_t own = attempts[contender].score;
  std::int64_t best = own;
  for (const Attempt& other : attempts) {
    if (!other.failed()) best = std::min<std::int64_t>(best, other.score);
  }
  return own == best ? full_marks : (2 * full_marks * best + own) / (2 * own);
}

Comparison compare(const std::vector<Contender>& contenders, const std::vector<Case>& cases, int jobs,
                   const AttemptListener& listener, TaskProgress* progress) {
  Comparison comparison{contenders, {}};
  for (const Case& source : cases) {
    comparison.cases.push_back({.source = source, .attempts = std::vector<Attempt>(contenders.size())});
  }

  // Case by case, so that a change in the machine's load meets all contenders alike.
  const std::size_t total = cases.size() * contenders.size();
  const HeldInterruption held;
  std::optional<TaskProgress> own_progress;
  if (progress == nullptr) progress = &own_progress.emplace(total);
  std::mutex recording;
  const auto make = [&](std::size_t place, std::size_t contender) {
    const Instance instance = cases[place].load();
    Streams streams;
    const Attempt made = attempt(contenders[contender], instance, listener ? &streams : nullptr);
    if (made.failed() && HeldInterruption::is_pending()) return;
    const std::lock_guard lock(recording);
    CaseResult& result = comparison.cases[place];
    result.attempts[contender] = made;
    if (result.finished++ == 0) {
      result.robots = instance.robot_count();
      result.segments = count_segments(instance.walls);
      result.bound = lower_bound(instance);
    }
    if (listener) listener(comparison, place, contender, instance, streams);
    progress->count();
  };
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    try {
      for (std::size_t task = next++; task < total && !HeldInterruption::is_pending(); task = next++) {
        make(task / contenders.size(), task % contenders.size());
      }
    } catch (...) {
      next = total;
      throw;
    }
  };
  std::vector<std::future<void>> workers(std::min(total, static_cast<std::size_t>(jobs)));
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
  for (std::future<void>& worker : workers) worker.get();
  if (!HeldInterruption::is_pending()) return comparison;
  std::erase_if(comparison.cases,
                [&](const CaseResult& result) { return result.finished < contenders.size(); });
  throw Interrupted(std::move(comparison.cases));
}

}  // namespace drover::cli
