#include "cli/arguments/help.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>
#include <utility>
#include <vector>

namespace drover::cli {
namespace {

using Definitions = std::vector<std::pair<std::string, std::string>>;

/// Terms on the left, and their meanings wrapped on the right.
std::string format_definitions(const Definitions& definitions) {
  constexpr std::size_t line_width = 100;
  std::size_t term_width = 0;
  for (const auto& [term, meaning] : definitions) term_width = std::max(term_width, term.size());
  std::string text;
  for (const auto& [term, meaning] : definitions) {
    std::string line = fmt::format("  {:{}} ", term, term_width);
    const std::size_t indent = line.size();
    std::istringstream words(meaning);
    for (std::string word; words >> word; line += ' ' + word) {
      if (line.size() + word.size() >= line_width)
        text += std::exchange(line, std::string(indent, ' ')) + '\n';
    }
    text += line + '\n';
  }
  return text;
}

}  // namespace

std::string program_help() {
  Definitions commands;
  for (const auto& [name, subcommand] : subcommands()) commands.emplace_back(name, subcommand.summary);
  return "Breeds solvers for AtCoder's Group Commands and Wall Planning by genetic programming.\n"
         "A pipeline is one solver, a case is one instance of the problem, and a run is the folder\n"
         "in which evolve keeps its search.\n\n"
         "Usage: drover COMMAND [OPTIONS]\n\nCommands:\n" +
         format_definitions(commands) + "\nOptions:\n" +
         format_definitions({{"--help", "Show this help; drover COMMAND --help shows a command's options"},
                             {"--version", "Show the version"}}) +
         "\nExamples:\n"
         "  drover evolve --dir runs/first --for 2m\n"
         "  drover replay --pipeline runs/first --seed 0 --html replay.html\n";
}

std::string subcommand_help(const Subcommand& subcommand) {
  Definitions options;
  for (const Option& option : subcommand.options) {
    const std::string letter = option.letter == '\0' ? "" : fmt::format("-{}, ", option.letter);
    options.emplace_back(fmt::format("{}--{} {}", letter, option.name, option.value), option.help);
  }
  options.emplace_back("--help", "Show this help");
  std::string text =
      fmt::format("{}.\n\nUsage: drover {} {}\n\nOptions:\n{}\nExamples:\n", subcommand.summary,
                  subcommand.name, subcommand.usage, format_definitions(options));
  for (const std::string& example : subcommand.examples) text += "  " + example + '\n';
  return text;
}

}  // namespace drover::cli
