#include "support/interruption.hpp"

#include <array>
#include <atomic>
#include <csignal>
#include <ctime>
#include <mutex>
#include <utility>

namespace drover {
namespace {

struct HeldSignal {
  int number;
  void (*earlier_handler)(int) = SIG_DFL;
};

std::atomic<int> pending_signal = 0;
std::atomic<int> continuations = 0;
std::mutex holders_mutex;
int holders = 0;
std::array<HeldSignal, 3> held_signals{{{SIGINT}, {SIGTERM}, {SIGHUP}}};

void note_signal(int number) { pending_signal = number; }

}  // namespace

HeldInterruption::HeldInterruption() {
  const std::lock_guard lock(holders_mutex);
  if (holders++ > 0) return;
  for (HeldSignal& held : held_signals) {
    held.earlier_handler = std::signal(held.number, note_signal);
    if (held.earlier_handler == SIG_IGN) std::signal(held.number, SIG_IGN);  // As under nohup.
  }
}

HeldInterruption::~HeldInterruption() {
  const std::lock_guard lock(holders_mutex);
  if (--holders > 0) return;
  for (const HeldSignal& held : held_signals) std::signal(held.number, held.earlier_handler);
  if (const int number = pending_signal.exchange(0); number != 0) std::raise(number);
}

bool HeldInterruption::is_pending() { return pending_signal != 0; }

PauseDetector::PauseDetector() {
  std::signal(SIGCONT, [](int) { ++continuations; });
  look();
}

bool PauseDetector::look() {
  timespec time{};
  clock_gettime(CLOCK_BOOTTIME, &time);  // Unlike the steady clock, it runs on during a suspend.
  const std::chrono::nanoseconds now =
      std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
  const bool has_gap = now - std::exchange(last_look_, now) > std::chrono::seconds(1);
  const int count = continuations;
  return std::exchange(continuations_, count) != count || has_gap;
}

}  // namespace drover
