#include "cli/arguments/program.hpp"

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <iostream>

#include "cli/arguments/command_line.hpp"
#include "cli/arguments/help.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/output/terminal.hpp"
#include "core/text.hpp"

namespace drover::cli {
namespace {

bool asks_for_help(const std::string& word) { return word == "--help" || word == "-h"; }

const Subcommand& find_subcommand(const std::string& name) {
  const auto found = subcommands().find(name);
  if (found == subcommands().end()) throw UsageError("there is no command " + quote(name));
  return found->second;
}

int dispatch(const std::string& name, const std::vector<std::string>& rest) {
  if (name == "--version") {
    std::cout << "drover " DROVER_VERSION "\n";
  } else if (asks_for_help(name) || name == "help") {
    std::cout << (rest.empty() ? program_help() : subcommand_help(find_subcommand(rest.front())));
  } else if (std::any_of(rest.begin(), rest.end(), asks_for_help)) {
    std::cout << subcommand_help(find_subcommand(name));
  } else {
    const Subcommand& subcommand = find_subcommand(name);
    return subcommand.run(parse_arguments(subcommand, rest));
  }
  return exit_done;
}

}  // namespace

int run_program(const std::vector<std::string>& words) {
  if (words.empty()) {
    std::cerr << program_help();
    return exit_bad_usage;
  }
  // A limit on the size of files is then an error of the write. Children get the default back.
  std::signal(SIGXFSZ, [](int) {});
  const std::string& name = words.front();
  try {
    const int status = dispatch(name, {words.begin() + 1, words.end()});
    if (!std::cout.flush() || std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
      throw std::runtime_error("standard output cannot be written");
    }
    return status;
  } catch (const UsageError& error) {
    print_error(error.what());
    std::cerr << "See 'drover " << (subcommands().contains(name) ? name + " " : "") << "--help'.\n";
    return exit_bad_usage;
  } catch (const std::exception& error) {
    print_error(error.what());
    return exit_failed;
  }
}

}  // namespace drover::cli
