#include "evolve/search/agenda.hpp"

#include <utility>

namespace drover::detail {

void Agenda::add(Step step) {
  for (const Request& request : step.requests) dispatcher_.ask(request);
  work_ += step.work;
  if (!step.is_filler) ++awaited_;
  steps_.push_back(std::move(step));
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
  const Step step = std::move(steps_.front());
  steps_.pop_front();
  work_ -= step.work;
  if (!step.is_filler) --awaited_;
  std::vector<Result> results;
  results.reserve(step.requests.size());
  for (const Request& request : step.requests) results.push_back(dispatcher_.take(request));
  step.then(results);
}

}  // namespace drover::detail
