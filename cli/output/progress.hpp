#pragma once

#include <chrono>

#include "cli/output/terminal.hpp"

namespace drover::cli {

/// Counts finished tasks on a progress bar, or in a log by a line now and then.
class TaskProgress {
 public:
  explicit TaskProgress(std::size_t total);

  /// Takes the place of the time that is left, where the tasks may end early.
  void set_note(std::string note) { note_ = std::move(note); }
  void count(std::size_t tasks = 1);

 private:
  using Clock = std::chrono::steady_clock;

  std::string note_;
  std::size_t total_;
  std::size_t finished_ = 0;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_logged_ = start_;
  ProgressBar bar_;
};

}  // namespace drover::cli
