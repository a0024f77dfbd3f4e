#include "cli/evaluation/comparison.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <future>
#include <mutex>

#include "core/bound.hpp"
#include "core/formats.hpp"
#include "core/generator.hpp"
#include "support/interruption.hpp"

namespace drover::cli {

bool CaseResult::is_best(std::size_t contender) const {
  const Attempt& own = attempts[contender];
  return !own.failed() && std::none_of(attempts.begin(), attempts.end(), [&](const Attempt& other) {
    return !other.failed() && (maximize ? other.score > own.score : other.score < own.score);
  });
}

std::int64_t CaseResult::relative_score(std::size_t contender) const {
  if (attempts[contender].failed()) return 0;
  std::size_t best = 0;
  while (!is_best(best)) ++best;
  const auto [less, more] = std::minmax(attempts[contender].score, attempts[best].score);
  return less == more
             ? full_marks
             : std::llround(full_marks * static_cast<long double>(less) / static_cast<long double>(more));
}

Comparison compare(Comparison comparison, const std::vector<Case>& cases, int jobs,
                   const AttemptListener& listener, TaskProgress* progress) {
  const std::vector<Contender>& contenders = comparison.contenders;
  std::optional<Decision>& decision = comparison.decision;
  for (const Case& source : cases) {
    comparison.cases.push_back({.source = source,
                                .attempts = std::vector<Attempt>(contenders.size()),
                                .maximize = contenders.front().judge.maximize});
  }

  // Case by case, so that a change in the machine's load meets all contenders alike.
  const std::size_t total = cases.size() * contenders.size();
  const HeldInterruption held;
  std::optional<TaskProgress> own_progress;
  if (progress == nullptr) progress = &own_progress.emplace(total);
  std::mutex recording;
  std::atomic<std::size_t> next = 0;
  std::size_t decided_on = 0;
  const auto decide = [&](Decision& open) {
    for (; decided_on < cases.size() && !open.is_made(); ++decided_on) {
      const CaseResult& result = comparison.cases[decided_on];
      if (result.finished < contenders.size()) break;
      PairedScores pair(result.maximize);
      pair.add(result.attempts[1].score_if_solved(), result.attempts[0].score_if_solved());
      open.add(pair.lead().mean());
    }
    progress->set_note(open.standing());
    if (open.is_made()) next = total;
  };
  const auto make = [&](std::size_t place, std::size_t contender) {
    const bool is_foreign = comparison.is_foreign();
    const std::string input = cases[place].input(is_foreign);
    const Instance instance =
        is_foreign ? Instance{Walls(), {}} : parse_instance({cases[place].name(), input});
    Streams streams;
    const Attempt made = attempt(contenders[contender], input, listener ? &streams : nullptr);
    if (made.failed() && HeldInterruption::is_pending()) return;
    const std::lock_guard lock(recording);
    CaseResult& result = comparison.cases[place];
    result.attempts[contender] = made;
    if (result.finished++ == 0 && !is_foreign) {
      result.robots = instance.robot_count();
      result.segments = count_segments(instance.walls);
      result.bound = lower_bound(instance);
    }
    if (listener) listener(comparison, place, contender, instance, streams);
    if (decision) decide(*decision);
    progress->count();
  };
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
  if (decision) comparison.cases.resize(decided_on);
  if (!HeldInterruption::is_pending()) return comparison;
  std::erase_if(comparison.cases,
                [&](const CaseResult& result) { return result.finished < contenders.size(); });
  throw Interrupted(std::move(comparison.cases));
}

}  // namespace drover::cli
