#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace drover {

inline constexpr std::int64_t judge_memory_limit = std::int64_t{1024} << 20;

/// More on standard output or standard error is a flood. The longest legal plan takes about 1 MiB.
inline constexpr std::int64_t max_output = 16 << 20;

enum class Ending : std::uint8_t { exited, signalled, timed_out, flooded };

struct ProcessResult {
  Ending ending = Ending::exited;
  int code = 0;  ///< The exit status, or the signal.
  std::string output;
  std::string errors;               ///< The last `kept_errors` bytes of standard error.
  std::chrono::nanoseconds time{};  ///< The larger of wall-clock and processor time, as the judge counts.
  std::int64_t peak_memory = 0;     ///< In bytes, of the largest process.

  bool has_succeeded() const { return ending == Ending::exited && code == 0; }
};

struct Launch {
  std::chrono::nanoseconds time_limit{};
  std::filesystem::path folder{};          ///< To work in, if not this process's.
  std::vector<std::string> environment{};  ///< NAME=VALUE, on top of this process's.
  std::int64_t kept_errors = 64 << 10;
  bool is_weighed =
      false;  ///< Whether `peak_memory` must leave out this process's. That takes a millisecond.
};

/// Runs the program at the path `words[0]` with `input` as its standard input, and then kills whatever is
/// left of its process group, even if this process is killed first. If this process is paused meanwhile, it
/// runs the program again. Threads may call this at once.
ProcessResult run_process(const std::vector<std::string>& words, std::string_view input,
                          const Launch& launch);

/// What programs get: as much as the judge's memory limit, if the system allows.
std::int64_t stack_of_programs();

/// A shell script that reads what it is told, and so learns when this object or this process has gone.
class Lifeline {
 public:
  explicit Lifeline(const char* script, const std::string& argument = "");
  Lifeline(const Lifeline&) = delete;
  Lifeline& operator=(const Lifeline&) = delete;
  /// Waits for the script to end.
  ~Lifeline();

  void tell(const std::string& line) const;

 private:
  std::array<int, 2> pipe_{};
  int shell_ = 0;
};

}  // namespace drover
