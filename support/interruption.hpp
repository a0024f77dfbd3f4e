#pragma once

#include <chrono>

namespace drover {

/// Holds back Ctrl-C, SIGTERM and SIGHUP while one lives, and lets them end the program when the last one
/// goes. Programs under test run in process groups of their own, which these signals would otherwise leave
/// running.
class HeldInterruption {
 public:
  HeldInterruption();
  HeldInterruption(const HeldInterruption&) = delete;
  HeldInterruption& operator=(const HeldInterruption&) = delete;
  ~HeldInterruption();

  static bool is_pending();
};

/// Notices that this process did not run for a while: after Ctrl-Z or SIGSTOP by SIGCONT, and after a
/// suspend, which sends no signal, by a gap of over a second between two looks.
class PauseDetector {
 public:
  PauseDetector();

  /// Whether there was a pause since the last look.
  bool look();

 private:
  int continuations_ = 0;
  std::chrono::nanoseconds last_look_{};
};

}  // namespace drover
