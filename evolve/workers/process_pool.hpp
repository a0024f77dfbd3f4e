#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "evolve/workers/worker.hpp"

namespace drover {

/// Runs jobs in worker processes, so that one that crashes, hangs or eats memory costs only its own result.
///
/// A job whose worker dies is tried once more in a new one: the first may have been killed from outside, or
/// spoilt by an earlier job.
class ProcessPool : public Evaluator {
 public:
  ProcessPool(Measure measure, int workers, const JobLimits& limits = {});

  int workers() const override { return static_cast<int>(slots_.size()); }
  bool has_room() const override;
  void start(Job job) override;
  std::vector<FinishedJob> collect(std::chrono::milliseconds patience) override;

 private:
  struct Slot {
    std::unique_ptr<detail::Worker> worker;  ///< Started when first needed.
    std::optional<Job> job;
    bool is_second_try = false;
    std::chrono::nanoseconds waited{};
  };

  void send(Slot& slot);
  std::optional<Result> receive(Slot& slot);

  Measure measure_;
  JobLimits limits_;
  std::optional<Workshop> workshop_;  ///< The workers share it, so that a program is compiled once.
  std::vector<Slot> slots_;
};

}  // namespace drover
