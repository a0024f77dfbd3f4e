#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace drover::cli {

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
};

/// Runs the program at the path `words[0]` with `input` as its standard input, and then kills whatever is
/// left of its process group, even if this process is killed first. Its stack is as large as the memory
/// limit. If this process is paused meanwhile, it runs the program again. Threads may call this at once.
ProcessResult run_process(const std::vector<std::string>& words, std::string_view input,
                          std::chrono::nanoseconds time_limit, std::int64_t kept_errors = 64 << 10);

}  // namespace drover::cli
