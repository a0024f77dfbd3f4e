#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>

namespace drover {

/// What one case may spend: wall-clock time, or a count of work that makes the plan reproducible.
///
/// A work unit is about a microsecond. Code charges in ticks, a thousand to the unit, and both kinds of
/// budget are read in ticks, so that a primitive never needs to know which kind it has.
class Budget {
 public:
  using Clock = std::chrono::steady_clock;
  static constexpr std::int64_t ticks_per_unit = 1000;

  static Budget of_work(std::int64_t units) { return {units * ticks_per_unit, false, Clock::now()}; }

  static Budget of_time(std::chrono::nanoseconds time, Clock::time_point start = Clock::now()) {
    return {time.count(), true, start};
  }

  void charge(std::int64_t ticks) { charged_ += ticks; }

  bool is_timed() const { return timed_; }
  std::int64_t limit() const { return limit_; }
  std::int64_t work() const { return charged_ / ticks_per_unit; }
  std::chrono::nanoseconds elapsed() const { return Clock::now() - start_; }
  std::int64_t spent() const { return timed_ ? elapsed().count() : charged_; }
  std::int64_t remaining() const { return std::max<std::int64_t>(0, limit_ - spent()); }

 private:
  Budget(std::int64_t limit, bool timed, Clock::time_point start)
      : limit_(limit), timed_(timed), start_(start) {}

  std::int64_t limit_;
  bool timed_;
  Clock::time_point start_;
  std::int64_t charged_ = 0;
};

/// The time that a submission takes by default, and the work that stands for it.
inline constexpr std::chrono::milliseconds contest_time{1900};
inline constexpr std::int64_t contest_work = 1'900'000;

}  // namespace drover
