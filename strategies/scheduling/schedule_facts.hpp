#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "strategies/scheduling/relaxation.hpp"
#include "strategies/scheduling/schedule_edit.hpp"
#include "strategies/scheduling/schedule_terms.hpp"

namespace drover {

/// One schedule after another: what a `ScheduleNumber` reads. Nothing is worked out before it is read.
class ScheduleFacts {
 public:
  struct RunLengths {
    int shortest = 0;
    int longest = 0;
  };

  ScheduleFacts(Context& shared, Groups groups) : context(shared), groups_(std::move(groups)) {}

  /// They are valid until the next call.
  Features features(const Schedule& schedule) {
    if (schedule != schedule_) {
      schedule_ = schedule;
      lone_moves_.reset();
    }
    Features now = context.features;
    now.of.schedule = this;
    context.budget.charge(300);
    return now;
  }

  const Schedule& schedule() const { return schedule_; }

  /// A negative index counts from the end. 0 if there is no such run.
  int run_length(int index) const {
    const auto place = index < 0 ? std::ssize(schedule_) + index : index;
    return place >= 0 && place < std::ssize(schedule_) ? schedule_[place].length : 0;
  }

  RunLengths run_lengths() const {
    RunLengths lengths{run_length(0), 0};
    for (const Run& run : schedule_)
      lengths = {std::min(lengths.shortest, run.length), std::max(lengths.longest, run.length)};
    return lengths;
  }

  int repeats() const {
    int count = 0;
    for (std::size_t i = 2; i < schedule_.size(); ++i) {
      const Run& earlier = schedule_[i - 2];
      count += schedule_[i].direction == earlier.direction && schedule_[i].group == earlier.group ? 1 : 0;
    }
    return count;
  }

  detail::Drift drift() const {
    context.budget.charge(4 * std::ssize(schedule_));
    return detail::drift_of(schedule_);
  }

  int tight_needs() const {
    std::vector<Needs> served(group_count(groups_));
    for (const Run& run : schedule_) {
      if (run.group < std::ssize(served)) served[run.group][run.direction] += run.length;
    }
    int count = 0;
    for (std::size_t robot = 0; robot < groups_.size(); ++robot) {
      for (const Direction way : directions) {
        const int need = context.survey.needs[robot][way];
        count += need > 0 && served[groups_[robot]][way] <= need + 2 ? 1 : 0;
      }
    }
    context.budget.charge(3 * std::ssize(groups_));
    return count;
  }

  [[gnu::noinline]] int lone_moves() {
    if (!relaxation_) relaxation_.emplace(context, groups_);
    if (!lone_moves_) lone_moves_ = relaxation_->moves(schedule_);
    return *lone_moves_;
  }

  Context& context;

 private:
  Groups groups_;
  Schedule schedule_;
  std::optional<detail::SingleRobotRelaxation> relaxation_;
  std::optional<int> lone_moves_;
};

}  // namespace drover
