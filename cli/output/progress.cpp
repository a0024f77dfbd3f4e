#include "cli/output/progress.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "cli/output/phrases.hpp"

namespace drover::cli {

TaskProgress::TaskProgress(std::size_t total) : total_(total) { bar_.show(0, fmt::format("0 of {}", total)); }

void TaskProgress::count(std::size_t tasks) {
  finished_ += tasks;
  if (finished_ == 0) return;
  const Clock::time_point now = Clock::now();
  const double done = static_cast<double>(finished_) / static_cast<double>(total_);
  const std::string note = !note_.empty() ? note_
                                          : fmt::format("{} of {}, {} left", finished_, total_,
                                                        clock_time((now - start_) * (1 / done - 1)));
  bar_.show(done, note);

  // Seldom enough that a night does not fill the log.
  const auto silence =
      std::clamp<Clock::duration>((now - start_) / 4, std::chrono::seconds(10), std::chrono::minutes(2));
  if (is_terminal(Stream::error) || now - last_logged_ < silence) return;
  last_logged_ = now;
  std::cerr << "  at " + note + "\n";
}

}  // namespace drover::cli
