#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/instance.hpp"
#include "evolve/store/program.hpp"
#include "support/process.hpp"

namespace drover {

inline constexpr std::chrono::seconds judge_time_limit{2};

enum class Failure : std::uint8_t {
  none,
  crash,
  time_out,
  output_flood,
  memory_limit,
  illegal_plan,
  no_score
};

std::string_view name_of(Failure failure);

/// What one program made of one case.
struct Attempt {
  Failure failure = Failure::none;
  std::string cause;  ///< Of the failure.
  std::int64_t score = 0;
  int robots_off_target = 0;
  double seconds = 0;
  double peak_memory_mib = 0;

  bool failed() const { return failure != Failure::none; }
  std::optional<double> score_if_solved() const {
    return failed() ? std::nullopt : std::optional(static_cast<double>(score));
  }
};

/// What a program wrote.
struct Streams {
  std::string output;
  std::string errors;
};

/// Runs the program at the path `words[0]` on a case, and has it judged. A tester takes a program without
/// arguments, and a scorer needs the launch to have a folder. Also fills `streams`, if given.
Attempt play(const std::vector<std::string>& words, const std::string& input, const Judge& judged_by,
             Launch launch, Streams* streams = nullptr);

/// Gives `made` the plan's score, or the failure of an illegal one.
void judge_attempt(Attempt& made, const std::string& output, const Instance& instance);

}  // namespace drover
