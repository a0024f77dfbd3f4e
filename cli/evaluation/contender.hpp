#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/arguments/options.hpp"
#include "core/instance.hpp"
#include "strategies/language/tree.hpp"

namespace drover::cli {

inline constexpr std::chrono::seconds judge_time_limit{2};

enum class Failure : std::uint8_t { none, crash, time_out, output_flood, memory_limit, illegal_plan };

std::string_view name_of(Failure failure);

/// What one contender made of one case.
struct Attempt {
  Failure failure = Failure::none;
  std::string cause;  ///< Of the failure.
  int score = 0;
  int robots_off_target = 0;
  double seconds = 0;
  double peak_memory_mib = 0;

  bool failed() const { return failure != Failure::none; }
  std::optional<double> score_if_solved() const {
    return failed() ? std::nullopt : std::optional<double>(score);
  }
};

/// What a program wrote.
struct Streams {
  std::string output;
  std::string errors;
};

/// A program that reads an instance and writes a plan.
struct Contender {
  std::string name;
  std::vector<std::string> words;  ///< The program's path and its arguments.
  std::chrono::nanoseconds time_limit = judge_time_limit;
  std::string pipeline{};  ///< The canonical text, if it is one.
  std::string budget{};    ///< A pipeline's, in words.

  /// Takes the place of the program, where an earlier `eval` has kept what that did.
  std::function<Attempt(const Instance&, Streams&)> recall{};
};

/// A line for the shell.
Contender command_contender(const std::string& command);

/// This program's own `solve`, so that a primitive that crashes or hangs costs one case. The time limit is
/// the judge's unless the allowance asks for more, or is work, whose result must not depend on the machine's
/// load.
Contender pipeline_contender(const std::string& name, const Tree& pipeline, const Allowance& allowance);

/// Gives `made` the plan's score, or the failure of an illegal one.
void judge_attempt(Attempt& made, const std::string& output, const Instance& instance);

/// Also fills `streams`, if given.
Attempt attempt(const Contender& contender, const Instance& instance, Streams* streams = nullptr);

}  // namespace drover::cli
