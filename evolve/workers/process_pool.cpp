#include "evolve/workers/process_pool.hpp"

#include <poll.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <utility>

namespace drover {
namespace {

constexpr const char* hang = "hung";

std::string cause_of_death(int status) {
  if (WIFSIGNALED(status)) {
    return WTERMSIG(status) == SIGPROF ? hang : "crashed: " + std::string(strsignal(WTERMSIG(status)));
  }
  if (WEXITSTATUS(status) == detail::out_of_memory_status) return "ran out of memory";
  return "exited with status " + std::to_string(WEXITSTATUS(status));
}

}  // namespace

ProcessPool::ProcessPool(Measure measure, int workers, const JobLimits& limits)
    : measure_(std::move(measure)), limits_(limits), slots_(workers) {}

bool ProcessPool::has_room() const {
  return std::any_of(slots_.begin(), slots_.end(), [](const Slot& slot) { return !slot.job; });
}

void ProcessPool::start(Job job) {
  Slot& slot = *std::find_if(slots_.begin(), slots_.end(), [](const Slot& any) { return !any.job; });
  if (job.runs_program()) job.program.workshop = (workshop_ ? *workshop_ : workshop_.emplace()).path();
  slot.job = std::move(job);
  slot.is_second_try = false;
  send(slot);
}

std::vector<FinishedJob> ProcessPool::collect(std::chrono::milliseconds patience) {
  std::vector<pollfd> watched;
  watched.reserve(slots_.size());
  for (const Slot& slot : slots_) watched.push_back({slot.job ? slot.worker->descriptor() : -1, POLLIN, 0});
  const auto before = std::chrono::steady_clock::now();
  poll(watched.data(), watched.size(), static_cast<int>(patience.count()));
  // Time for which the whole run was suspended is not held against a job.
  const auto waited = std::min<std::chrono::nanoseconds>(std::chrono::steady_clock::now() - before, patience);

  std::vector<FinishedJob> finished;
  for (std::size_t index = 0; index < slots_.size(); ++index) {
    Slot& slot = slots_[index];
    if (!slot.job) continue;
    slot.waited += waited;
    std::optional<Result> result;
    if (watched[index].revents != 0) {
      result = receive(slot);
    } else if (slot.waited > limits_.wall_time(*slot.job)) {
      // One that is only kept from a busy processor will meet its limit of processor time, if any.
      slot.waited = {};
      if (!slot.worker->is_asleep()) continue;
      slot.worker.reset();
      result = Result{.failure = hang};
    }
    if (!result) continue;
    finished.push_back({slot.job->request, std::move(*result)});
    slot.job.reset();
  }
  return finished;
}

void ProcessPool::send(Slot& slot) {
  if (!slot.worker) slot.worker = std::make_unique<detail::Worker>(measure_, limits_);
  slot.waited = {};
  slot.worker->send(*slot.job);
}

std::optional<Result> ProcessPool::receive(Slot& slot) {
  if (std::optional<Result> result = slot.worker->receive()) return result;
  const std::string cause = cause_of_death(slot.worker->end());
  slot.worker.reset();
  if (cause == hang || std::exchange(slot.is_second_try, true)) return Result{.failure = cause};
  send(slot);
  return std::nullopt;
}

}  // namespace drover
