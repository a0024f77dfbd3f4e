#pragma once

namespace drover::cli {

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

}  // namespace drover::cli
