#pragma once

#include <sys/types.h>

#include <optional>

#include "evolve/workers/evaluator.hpp"

namespace drover {

/// What one job may take before it counts as a failure.
struct JobLimits {
  std::chrono::milliseconds grace{5000};
  int slowdown = 10;                             ///< On top of the grace, in microseconds per work unit.
  std::size_t memory = std::size_t{1024} << 20;  ///< As on the judge.

  std::chrono::microseconds processor_time(std::int64_t work) const {
    return grace + std::chrono::microseconds(work * slowdown);
  }

  /// For a job that hangs asleep. One that runs a program sleeps while that compiles and plays.
  std::chrono::microseconds wall_time(const Job& job) const {
    if (job.runs_program())
      return 2 * (compile_time_limit + std::chrono::microseconds(job.program.microseconds));
    return 5 * processor_time(job.request.work);
  }
};

namespace detail {

/// A worker exits with this when an allocation fails, since an earlier job's leak may be to blame.
inline constexpr int out_of_memory_status = 112;

/// A forked process that measures one job at a time, and dies with this object or this process.
class Worker {
 public:
  Worker(const Measure& measure, const JobLimits& limits);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  /// If the process is dead, `receive` will tell.
  void send(const Job& job) const;

  /// Becomes readable when `receive` will not block.
  int descriptor() const { return socket_; }

  /// Nothing if the process has died.
  std::optional<Result> receive() const;

  /// Whether it waits for something other than a processor.
  bool is_asleep() const;

  /// Ends the process, and gives its status as `waitpid` does.
  int end();

 private:
  pid_t process_ = 0;
  int socket_ = -1;
};

}  // namespace detail
}  // namespace drover
