#include "cli/command_line.hpp"

#include <fmt/core.h>

#include <algorithm>

// Its regular expressions overflow the stack on a long value, such as a pipeline's text.
#define CXXOPTS_NO_REGEX
#include <cxxopts.hpp>

#include "core/text.hpp"

namespace drover::cli {
namespace {

/// cxxopts takes a name of one letter for a short option, but the official generator spells them --K and --W.
std::vector<std::string> shorten_single_letters(const std::vector<std::string>& words) {
  std::vector<std::string> shortened;
  for (const std::string& word : words) {
    const bool is_letter = word.starts_with("--") && std::min(word.find('='), word.size()) == 3;
    shortened.push_back(is_letter ? word.substr(1, 2) : word);
    if (is_letter && word.size() > 3) shortened.push_back(word.substr(4));
  }
  return shortened;
}

cxxopts::Options declare_options(const Subcommand& subcommand) {
  cxxopts::Options parser(subcommand.name);
  for (const Option& option : subcommand.options) {
    const auto value = cxxopts::value<std::string>();
    if (option.value.empty()) value->implicit_value("");
    const std::string letter = option.letter == '\0' ? "" : std::string{option.letter, ','};
    parser.add_options()(letter + option.name, option.help, value);
  }
  return parser;
}

Arguments split_words(const Subcommand& subcommand, const std::vector<std::string>& words) {
  std::vector<const char*> argv{subcommand.name.c_str()};
  for (const std::string& word : words) argv.push_back(word.c_str());
  cxxopts::Options parser = declare_options(subcommand);
  try {
    const cxxopts::ParseResult result = parser.parse(static_cast<int>(argv.size()), argv.data());
    Arguments arguments{{}, result.unmatched()};
    for (const cxxopts::KeyValue& given : result.arguments()) {
      const auto is_short_form = [&given](const Option& option) {
        return given.key() == std::string{option.letter};
      };
      const auto option = std::find_if(subcommand.options.begin(), subcommand.options.end(), is_short_form);
      arguments.options.push_back(
          {option == subcommand.options.end() ? given.key() : option->name, given.value()});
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
    if (option.value.empty()) {
      if (!value.empty()) throw UsageError(fmt::format("--{} takes no value", option.name));
    } else if (value.empty() || looks_like_option(value)) {
      throw UsageError(fmt::format("--{} needs a value: {}", option.name, option.value));
    }
  }
}

}  // namespace

Arguments parse_arguments(const Subcommand& subcommand, const std::vector<std::string>& words) {
  Arguments arguments = split_words(subcommand, shorten_single_letters(words));
  for (const Option& option : subcommand.options) check_option(option, arguments.values(option.name));
  const std::size_t given = arguments.operands.size();
  const std::size_t wanted = subcommand.operands.size();
  if (given < wanted) throw UsageError(subcommand.operands[given] + " is missing");
  if (given > wanted) throw UsageError("unexpected argument " + quote(arguments.operands[wanted]));
  return arguments;
}

}  // namespace drover::cli
