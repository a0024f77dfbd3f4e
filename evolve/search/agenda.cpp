#include "evolve/search/agenda.hpp"

#include <utility>

namespace drover::detail {

void Agenda::add(Task task) {
  for (const Request& request : task.requests) dispatcher_.ask(request);
  work_ += task.work;
  if (!task.is_filler) ++awaited_;
  tasks_.push_back(std::move(task));
}

void Agenda::complete(const Source& source) {
  bool has_more = source != nullptr;
  while (true) {
    while (has_more && has_room()) has_more = source();
    if (!has_more && awaited_ == 0) return;
    while (has_room() && filler_ && filler_()) continue;
    finish_oldest();
  }
}

void Agenda::finish_oldest() {
  const Task task = std::move(tasks_.front());
  tasks_.pop_front();
  work_ -= task.work;
  if (!task.is_filler) --awaited_;
  std::vector<Result> results;
  results.reserve(task.requests.size());
  for (const Request& request : task.requests) results.push_back(dispatcher_.take(request));
  task.then(results);
}

}  // namespace drover::detail
