#pragma once

#include <deque>
#include <map>
#include <optional>

#include "evolve/store/run_store.hpp"
#include "evolve/workers/evaluator.hpp"

namespace drover::detail {

/// Gives the result of a request: from the store if it is there, and otherwise from the evaluator, which it
/// keeps busy in the order of asking. Each new result is committed at once.
class Dispatcher {
 public:
  /// Called many times a second, with the jobs that have just ended. It may throw, to stop the caller.
  using Watch = std::function<void(const std::vector<FinishedJob>&)>;

  Dispatcher(RunStore& store, Evaluator& evaluator, Watch watch, std::function<void(Job&)> prepare = nullptr);

  void ask(const Request& request);

  /// Waits for a result. Each `take` answers one `ask`.
  Result take(const Request& request);

  /// Forgets all that was asked. The jobs that have begun are still stored when they end.
  void cancel();

  /// Waits until all that was asked is stored.
  void drain();

 private:
  struct Entry {
    std::optional<Result> result;
    int takers = 0;
  };

  void start_jobs();
  void exchange(std::chrono::milliseconds patience);
  void keep_up();

  RunStore& store_;
  Evaluator& evaluator_;
  Watch watch_;
  std::function<void(Job&)> prepare_;
  std::map<Request, Entry> entries_;
  std::deque<Request> waiting_;
  int running_ = 0;
  Job last_job_;
  std::chrono::steady_clock::time_point last_exchange_;
};

}  // namespace drover::detail
