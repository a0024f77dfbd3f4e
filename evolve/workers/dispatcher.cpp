#include "evolve/workers/dispatcher.hpp"

#include <utility>

namespace drover::detail {
namespace {

constexpr std::chrono::milliseconds longest_wait{100};
constexpr std::chrono::milliseconds longest_neglect{1};

}  // namespace

Dispatcher::Dispatcher(RunStore& store, Evaluator& evaluator, Watch watch, std::function<void(Job&)> prepare)
    : store_(store), evaluator_(evaluator), watch_(std::move(watch)), prepare_(std::move(prepare)) {}

void Dispatcher::ask(const Request& request) {
  const auto [entry, is_new] = entries_.try_emplace(request);
  ++entry->second.takers;
  if (is_new) {
    entry->second.result = store_.find_result(request);
    if (!entry->second.result) waiting_.push_back(request);
    start_jobs();
  }
  keep_up();
}

Result Dispatcher::take(const Request& request) {
  keep_up();
  const auto entry = entries_.find(request);
  while (!entry->second.result) exchange(longest_wait);
  Result result = *entry->second.result;
  if (--entry->second.takers == 0) entries_.erase(entry);
  return result;
}

void Dispatcher::cancel() {
  for (const Request& request : waiting_) entries_.erase(request);
  waiting_.clear();
  for (auto& [request, entry] : entries_) entry.takers = 0;
}

void Dispatcher::drain() {
  while (running_ > 0) exchange(longest_wait);
}

void Dispatcher::start_jobs() {
  for (; !waiting_.empty() && evaluator_.has_room(); waiting_.pop_front()) {
    const Request& request = waiting_.front();
    if (request.candidate != last_job_.request.candidate) {
      last_job_.pipeline = store_.existing_candidate(request.candidate).pipeline;
    }
    last_job_.request = request;
    if (prepare_) prepare_(last_job_);
    evaluator_.start(last_job_);
    ++running_;
  }
}

void Dispatcher::exchange(std::chrono::milliseconds patience) {
  const std::vector<FinishedJob> finished = evaluator_.collect(patience);
  running_ -= static_cast<int>(finished.size());
  start_jobs();
  for (const auto& [request, result] : finished) {
    if (result.stops_run) throw std::runtime_error(result.failure);
    store_.add_result(request, result);
    entries_.at(request).result = result;
  }
  if (!finished.empty()) store_.commit();
  last_exchange_ = std::chrono::steady_clock::now();
  watch_(finished);
}

/// Workers must not wait while the search breeds, or reads results that are already there.
void Dispatcher::keep_up() {
  if (std::chrono::steady_clock::now() - last_exchange_ > longest_neglect) exchange({});
}

}  // namespace drover::detail
