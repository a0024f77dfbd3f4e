#pragma once

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "strategies/scheduling/schedule_edit.hpp"
#include "strategies/scheduling/trial.hpp"

namespace drover::detail {

/// A small evolution of schedules under a noisy judge. The leaders are tried again as well as edited, and an
/// edit gets a trial only if a cheap formula, the screen, finds it nearly as good as its parent.
class ScheduleSearch {
 public:
  ScheduleSearch(Context& context, Trial& trial, ScheduleNumber screen, Fixed doubt, int most_runs)
      : context_(context), trial_(trial), screen_(std::move(screen)), doubt_(doubt), most_runs_(most_runs) {}

  void enter(const Schedule& schedule) { enter(schedule, screened(schedule)); }

  /// `breadth` is the mean rank of the parent, and `tolerance` the mean of what an edit may lose on the
  /// screen.
  void step(Fixed breadth, Fixed tolerance) {
    Random& random = context_.random;
    const auto rank = std::min<std::size_t>(breadth.of(random.exponential()) / 1024, entries_.size() - 1);
    Entry& parent = entries_[rank];
    if (random.below(4 + parent.trials) == 0) {
      const auto verdict = trial_.verdict(parent.schedule, no_cutoff);
      if (!verdict) return;
      parent.sum = parent.sum + *verdict;
      ++parent.trials;
      sort();
      return;
    }
    for (int draw = 0; draw < 30; ++draw) {
      const Schedule child = edited(parent.schedule, most_runs_, random);
      context_.budget.charge(2'000);
      if (seen_.contains(child)) continue;
      const Fixed cost = screened(child);
      if (cost <= parent.screened + tolerance * random.exponential() / 1024) return enter(child, cost);
    }
  }

  /// The best first; none if the allotment ended within the first trial.
  std::vector<Schedule> schedules() const {
    std::vector<Schedule> best;
    best.reserve(entries_.size());
    for (const Entry& entry : entries_) best.push_back(entry.schedule);
    return best;
  }

 private:
  static constexpr std::size_t most_entries = 20;
  static constexpr Fixed no_cutoff = 100'000;

  struct Entry {
    Schedule schedule;
    Fixed screened;
    Fixed sum;
    int trials = 1;
  };

  Fixed screened(const Schedule& schedule) { return screen_(trial_.schedule_facts().features(schedule)); }

  /// A schedule that is tried once and leads was probably lucky.
  Fixed estimate(const Entry& entry) const { return (entry.sum + doubt_) / entry.trials; }

  void enter(const Schedule& schedule, Fixed cost) {
    seen_.insert(schedule);
    const Fixed cutoff = entries_.size() > 6 ? estimate(entries_[6]) : no_cutoff;
    const auto verdict = trial_.verdict(schedule, cutoff);
    if (!verdict) return;
    entries_.push_back({schedule, cost, *verdict});
    sort();
    if (entries_.size() > most_entries) entries_.pop_back();
  }

  void sort() {
    std::stable_sort(entries_.begin(), entries_.end(),
                     [&](const Entry& a, const Entry& b) { return estimate(a) < estimate(b); });
    context_.budget.charge(2'000);
  }

  Context& context_;
  Trial& trial_;
  ScheduleNumber screen_;
  Fixed doubt_;
  int most_runs_;
  std::vector<Entry> entries_;
  std::set<Schedule> seen_;
};

}  // namespace drover::detail
