#include "cli/arguments/command_line.hpp"

#include <fmt/format.h>

// Its regular expressions overflow the stack on a long value, such as a pipeline's text.
#define CXXOPTS_NO_REGEX
#include <algorithm>
#include <cxxopts.hpp>

#include "cli/arguments/typed_paths.hpp"
#include "cli/arguments/typed_words.hpp"
#include "core/text.hpp"

namespace drover::cli {
namespace {

/// cxxopts has no long option of one letter, such as the official generator's --K, so it gets a longer name.
std::string parser_name(const Option& option) {
  return option.name.size() == 1 ? option.name + "_" : option.name;
}

cxxopts::Options declare_options(const Subcommand& subcommand) {
  cxxopts::Options parser(subcommand.name);
  for (const Option& option : subcommand.options) {
    const auto value = cxxopts::value<std::string>();
    if (option.value.empty()) value->implicit_value("");
    parser.add_options()(parser_name(option), option.help, value);
  }
  return parser;
}

Arguments split_words(const Subcommand& subcommand, std::vector<std::string> words) {
  std::vector<const char*> argv{subcommand.name.c_str()};
  for (std::string& word : words) {
    for (const Option& option : subcommand.options) {
      if (word == "--" + option.name) word = "--" + parser_name(option);
    }
    argv.push_back(word.c_str());
  }
  cxxopts::Options parser = declare_options(subcommand);
  try {
    const cxxopts::ParseResult result = parser.parse(static_cast<int>(argv.size()), argv.data());
    Arguments arguments{{}, result.unmatched()};
    for (const cxxopts::KeyValue& given : result.arguments()) {
      for (const Option& option : subcommand.options) {
        if (given.key() == parser_name(option)) arguments.options.push_back({option.name, given.value()});
      }
    }
    return arguments;
  } catch (const std::exception& error) {
    throw UsageError(error.what());
  }
}

/// Unlike `-` for standard input, or a negative number.
bool looks_like_option(const std::string& word) {
  return word.size() > 1 && word[0] == '-' && (word[1] < '0' || word[1] > '9');
}

void check_option(const Option& option, const std::vector<std::string>& values) {
  if (values.size() > 1 && !option.repeats) throw UsageError(fmt::format("--{} is given twice", option.name));
  for (const std::string& value : values) {
    if (!option.value.empty() && (value.empty() || looks_like_option(value)))
      throw UsageError(fmt::format("--{} needs a value: {}", option.name, option.value));
  }
}

void resolve_paths(const Subcommand& subcommand, Arguments& arguments) {
  for (const Option& option : subcommand.options) {
    for (Arguments::Given& given : arguments.options) {
      if (given.name == option.name) given.value = meant_path(option.value, given.value);
    }
  }
  for (std::size_t i = 0; i < arguments.operands.size(); ++i)
    arguments.operands[i] =
        meant_path(subcommand.operands[std::min(i, subcommand.operands.size() - 1)], arguments.operands[i]);
}

}  // namespace

Arguments parse_arguments(const Subcommand& subcommand, const std::vector<std::string>& words) {
  Arguments arguments = split_words(subcommand, tidy_words(subcommand, words));
  for (const Option& option : subcommand.options) check_option(option, arguments.values(option.name));
  const std::size_t given = arguments.operands.size();
  const std::size_t wanted = subcommand.operands.size();
  if (given < wanted) throw UsageError(subcommand.operands[given] + " is missing");
  if (given > wanted && !subcommand.last_operand_repeats)
    throw UsageError("unexpected argument " + quote(arguments.operands[wanted]));
  resolve_paths(subcommand, arguments);
  return arguments;
}

}  // namespace drover::cli
