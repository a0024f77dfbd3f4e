#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/arguments/subcommand.hpp"
#include "evolve/store/program.hpp"

// The options of `evolve` and `eval` for a user's program, in any contest. The readers throw UsageError.
namespace drover::cli {

/// `options`, and then --scorer, --self-scored, --tester, --maximize and --compile.
std::vector<Option> with_program_options(std::vector<Option> options);

Judge read_judge(const Arguments& arguments);
std::optional<std::string> read_compile(const Arguments& arguments);

/// The options with which `eval` plays as the program's run does, each after a space.
std::string options_of(const Program& program);

}  // namespace drover::cli
