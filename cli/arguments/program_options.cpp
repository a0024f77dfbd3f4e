#include "cli/arguments/program_options.hpp"

#include <fmt/format.h>

#include "evolve/judging/attempt.hpp"
#include "evolve/judging/compiling.hpp"
#include "evolve/judging/shell_command.hpp"
#include "support/shell_word.hpp"

namespace drover::cli {
namespace {

std::optional<std::string> read_command(const Arguments& arguments, const std::string& name,
                                        std::initializer_list<const char*> places) {
  const std::optional<std::string> command = arguments.value(name);
  if (!command) return std::nullopt;
  for (const char* place : places) {
    if (command->find(place) == std::string::npos)
      throw UsageError(fmt::format("--{} needs {} in its command", name, place));
  }
  return with_absolute_paths(*command);
}

}  // namespace

std::vector<Option> with_program_options(std::vector<Option> options) {
  options.insert(
      options.end(),
      {{"scorer", "CMD",
        "For another contest: a command that prints 'Score = n', such as './vis {input} {output}'"},
       {"self-scored", "",
        "For another contest: the program itself prints 'Score = n' on its standard error"},
       {"tester", "CMD",
        "For an interactive contest: a command that reads the case, runs the program and prints 'Score = n', "
        "such as './tester {program}'"},
       {"maximize", "", "In that contest a higher score is better"},
       {"compile", "CMD",
        "Compiles --source, such as 'clang++ -O2 {source} -o {program}' (default: the judge's g++ line)"}});
  return options;
}

Judge read_judge(const Arguments& arguments) {
  arguments.refuse_both("scorer", "self-scored");
  arguments.refuse_both("scorer", "tester");
  arguments.refuse_both("self-scored", "tester");
  const bool maximize = arguments.has("maximize");
  if (const auto command = read_command(arguments, "scorer", {})) return {"scorer", *command, maximize};
  if (const auto command = read_command(arguments, "tester", {"{program}"}))
    return {"tester", *command, maximize};
  return {arguments.has("self-scored") ? "self-scored" : "", "", maximize};
}

std::optional<std::string> read_compile(const Arguments& arguments) {
  return read_command(arguments, "compile", {"{source}", "{program}"});
}

std::string options_of(const Program& program) {
  const auto& [kind, command, maximize] = program.judge;
  std::string text = kind.empty() ? "" : " --" + kind;
  if (!command.empty()) text += " " + shell_word(command);
  if (maximize) text += " --maximize";
  if (program.compile != default_compile_command()) text += " --compile " + shell_word(program.compile);
  if (std::chrono::microseconds(program.microseconds) != judge_time_limit)
    text += fmt::format(" --time-limit {:g}s", static_cast<double>(program.microseconds) * 1e-6);
  return text;
}

}  // namespace drover::cli
