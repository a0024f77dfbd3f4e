#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "cli/arguments/options.hpp"
#include "evolve/judging/attempt.hpp"
#include "evolve/judging/compiling.hpp"
#include "strategies/language/tree.hpp"

namespace drover::cli {

/// A program that reads an instance and writes a plan.
struct Contender {
  std::string name;
  std::vector<std::string> words;  ///< The program's path and its arguments.
  std::chrono::nanoseconds time_limit = judge_time_limit;
  std::string pipeline{};  ///< The canonical text, if it is one.
  std::string budget{};    ///< A pipeline's, in words.

  /// Takes the place of the program, where an earlier `eval` has kept what that did.
  std::function<Attempt(const std::string& input, Streams&)> recall{};

  Judge judge{};
  std::filesystem::path workshop{};  ///< Only with a foreign judge.
};

/// A line for the shell.
Contender command_contender(const std::string& command);

/// This program's own `solve`, so that a primitive that crashes or hangs costs one case. The time limit is
/// the judge's unless the allowance asks for more, or is work, whose result must not depend on the machine's
/// load.
Contender pipeline_contender(const std::string& name, const Tree& pipeline, const Allowance& allowance);

/// A user's source, compiled in the workshop as it is. Throws InputError.
Contender source_contender(const std::string& file, const std::string& compile, const Workshop& workshop);

/// Has it play another contest, each case in a folder of its own within the workshop.
void set_judge(Contender& contender, const Judge& judged_by, const Workshop& workshop);

/// `input` is as the program reads it. Also fills `streams`, if given.
Attempt attempt(const Contender& contender, const std::string& input, Streams* streams = nullptr);

}  // namespace drover::cli
