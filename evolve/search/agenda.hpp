#pragma once

#include <deque>
#include <functional>
#include <vector>

#include "evolve/workers/dispatcher.hpp"

namespace drover::detail {

/// Some evaluations, and what the search does with their results.
struct Task {
  std::vector<Request> requests;
  std::int64_t work = 0;  ///< Of those that no other task is likely to have asked for.
  std::function<void(const std::vector<Result>&)> then;
  bool is_filler = false;  ///< Nothing waits for it.
};

/// Runs tasks side by side, but hands over their results in the order in which they were added. So the search
/// never sees how many workers there are, or which was first. A window of work is always asked for beyond
/// the oldest task, so that no worker waits for the slowest.
class Agenda {
 public:
  /// Adds a task, or returns false if it has none.
  using Source = std::function<bool()>;

  Agenda(Dispatcher& dispatcher, std::int64_t window) : dispatcher_(dispatcher), window_(window) {}

  /// `filler` tops up the window when there is nothing else to do.
  void set_filler(Source filler) { filler_ = std::move(filler); }

  void add(Task task);

  /// Returns when `source` is exhausted and only filler is left.
  void complete(const Source& source = nullptr);

 private:
  bool has_room() const { return tasks_.empty() || work_ - tasks_.front().work < window_; }
  void finish_oldest();

  Dispatcher& dispatcher_;
  std::int64_t window_;
  Source filler_;
  std::deque<Task> tasks_;
  std::int64_t work_ = 0;
  int awaited_ = 0;
};

}  // namespace drover::detail
