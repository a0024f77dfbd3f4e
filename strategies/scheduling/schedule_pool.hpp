#pragma once

#include <algorithm>
#include <cstdint>
#include <set>
#include <utility>
#include <vector>

#include "strategies/base/ranking.hpp"
#include "strategies/scheduling/schedule_edit.hpp"
#include "strategies/scheduling/schedule_facts.hpp"

namespace drover::detail {

struct PoolTerms {
  ScheduleNumber screen;
  ProgressNumber breadth;    ///< The mean rank of a parent.
  ProgressNumber tolerance;  ///< The mean of what a child may lose on the screen.
  Number most_runs;          ///< For each group.
};

/// A steady-state evolution of schedules. A child is an edit of one of the best, and gets a trial only if a
/// cheap surrogate, the screen, finds it nearly as good as its parent. A subclass holds the trials.
class SchedulePool {
 public:
  virtual ~SchedulePool() = default;

  /// Until the time slice ends. Returns the best first, or `starts` if not even one trial was finished.
  std::vector<Schedule> evolve(const std::vector<Schedule>& starts) {
    for (const Schedule& start : starts) {
      if (seen_.contains(key_of(start)) && !retries_repeats()) continue;
      enter(start, terms_.screen(facts_.features(start)));
      if (allotment_.is_over()) break;
    }
    while (!allotment_.is_over()) breed(allotment_.features());
    if (members_.empty()) return starts;
    std::vector<Schedule> best(members_.size());
    for (std::size_t rank = 0; rank < best.size(); ++rank) best[rank].swap(members_[rank].schedule);
    return best;
  }

 protected:
  struct Member {
    Schedule schedule;
    Fixed screened;
    Fixed cost{};
    int trials = 0;  ///< Those that `cost` comes from.
  };

  SchedulePool(Context& context, const Setting& setting, const PoolTerms& terms, const Allotment& allotment)
      : context_(context),
        allotment_(allotment),
        facts_(context, setting.groups),
        terms_(terms),
        most_runs_(terms.most_runs(context.features).rounded() * group_count(setting.groups)) {}

  /// Gives a new schedule its trial, and adds it to the members if that ends in time.
  virtual void evaluate(Member child) = 0;

  /// May give a parent another trial in place of a child. Returns whether it did.
  virtual bool retry(Member& /*parent*/) { return false; }
  virtual bool retries_repeats() const { return false; }

  /// What members are ranked by.
  virtual Fixed estimate(const Member& member) const = 0;

  void keep_best(std::size_t most) {
    const int count = static_cast<int>(members_.size());
    const std::vector<int> order = ranked(count, [&](int index) { return estimate(members_[index]); });
    std::vector<Member> best(std::min(most, order.size()));
    for (std::size_t rank = 0; rank < best.size(); ++rank) best[rank] = std::move(members_[order[rank]]);
    members_.swap(best);
  }

  Context& context_;
  const Allotment& allotment_;
  ScheduleFacts facts_;
  std::vector<Member> members_;  ///< The best first.

 private:
  static std::uint64_t key_of(const Schedule& schedule) {
    std::uint64_t key = 0;
    for (const Run& run : schedule)
      key = Random(key ^ (run.length << 10 | run.group << 2 | run.direction)).next();
    return key;
  }

  void enter(const Schedule& schedule, Fixed screened) {
    seen_.insert(key_of(schedule));
    evaluate({schedule, screened});
  }

  void breed(const Features& now) {
    Random& random = context_.random;
    const Fixed tolerance = terms_.tolerance(now);
    const auto rank = static_cast<std::size_t>(terms_.breadth(now).of(random.exponential()) / 1024);
    Member& parent = members_[std::min(rank, members_.size() - 1)];
    if (retry(parent)) return;
    for (int draw = 0; draw < 30; ++draw) {
      const Schedule child = edited(parent.schedule, most_runs_, random);
      context_.budget.charge(2'000);
      if (seen_.contains(key_of(child))) continue;
      const Fixed screened = terms_.screen(facts_.features(child));
      if (screened <= parent.screened + tolerance * random.exponential() / 1024)
        return enter(child, screened);
    }
  }

  PoolTerms terms_;
  int most_runs_;
  std::set<std::uint64_t> seen_;  ///< The keys of the schedules that have had a trial.
};

}  // namespace drover::detail
