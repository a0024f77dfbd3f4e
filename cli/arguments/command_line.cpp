#include "cli/arguments/command_line.hpp"

// Its regular expressions overflow the stack on a long value, such as a pipeline's text.
#define CXXOPTS_NO_REGEX
#include <algorithm>
#include <cctype>
#include <cxxopts.hpp>

#include "cli/arguments/spelling.hpp"
#include "cli/arguments/typed_paths.hpp"
#include "core/text.hpp"

namespace drover::cli {
namespace {

/// Unlike `-` for standard input, or a negative number.
bool looks_like_option(const std::string& word) {
  const std::size_t dashes = word.find_first_not_of('-');
  return (dashes == 1 || dashes == 2) && std::isalpha(static_cast<unsigned char>(word[dashes])) != 0;
}

/// Writes each option as cxxopts reads it, whatever a document or an editor did to its dashes, to the space
/// after it and to the end of the line. Values stay as they are, since they may be paths.
std::vector<std::string> tidy_words(std::vector<std::string> words) {
  if (!words.empty() && words.back().ends_with('\r') && !path_exists(words.back())) {
    words.back().pop_back();
    if (words.back().empty()) words.pop_back();
  }
  std::vector<std::string> tidy;
  bool are_options_over = false;
  for (const std::string& word : words) {
    const std::size_t end = std::min({word.find_first_of("= "), word.find("\u00a0"), word.size()});
    std::string name = without_typography(word.substr(0, end));
    are_options_over |= word == "--";
    if (are_options_over || !looks_like_option(name)) {
      tidy.push_back(word);
      continue;
    }
    std::optional<std::string> value;
    if (end < word.size()) value = word.substr(end + (word[end] == '=' || word[end] == ' ' ? 1 : 2));
    name.erase(0, name.find_first_not_of('-'));
    std::replace(name.begin(), name.end(), '_', '-');
    if (name.size() > 1 && word.starts_with(std::string{'-', name[0]})) {  // As in -j4.
      name.resize(1);
      value = word.substr(2);
    }
    tidy.push_back(name.size() == 1 ? "-" + name : "--" + name + (value ? "=" + *value : ""));
    if (name.size() == 1 && value) tidy.push_back(*value);
  }
  return tidy;
}

/// The options and the operands in the order typed; an operand has no option.
using ParsedWords = std::vector<std::pair<const Option*, std::string>>;

/// No tidy word has an underscore in its name, so names with one are free for the parser's own use.
ParsedWords parse_words(const Subcommand& subcommand, const std::vector<std::string>& words) {
  cxxopts::Options parser(subcommand.name);
  parser.add_options()("operand_", "", cxxopts::value<std::vector<std::string>>());
  parser.parse_positional("operand_");
  std::map<std::string, const Option*> options{{"operand_", nullptr}};
  for (const Option& option : subcommand.options) {
    // A long name needs two letters, which the official generator's --K does not have.
    const bool is_letter = option.name.size() == 1;
    const std::string name = is_letter ? option.name + "_" : option.name;
    const char letter = is_letter ? option.name[0] : option.letter;
    const auto value = cxxopts::value<std::string>();
    if (option.value.empty()) value->implicit_value("");
    parser.add_options()(letter == '\0' ? name : std::string{letter, ','} + name, "", value);
    options[name] = &option;
  }
  std::vector<const char*> argv{subcommand.name.c_str()};
  for (const std::string& word : words) argv.push_back(word.c_str());
  try {
    const cxxopts::ParseResult result = parser.parse(static_cast<int>(argv.size()), argv.data());
    ParsedWords parsed;
    for (const auto& given : result.arguments()) parsed.emplace_back(options.at(given.key()), given.value());
    return parsed;
  } catch (const std::exception& error) {
    throw UsageError(error.what());
  }
}

void add_given(Arguments& arguments, const Option& option, const std::string& value) {
  const std::string name = "--" + option.name;
  if (!option.repeats && arguments.has(option.name)) throw UsageError(name + " is given twice");
  if (option.value.empty() && !value.empty()) throw UsageError(name + " takes no value");
  if (!option.value.empty() && (value.empty() || looks_like_option(value)))
    throw UsageError(name + " needs a value: " + option.value);
  arguments.options.push_back({option.name, checked_path(name, option.value, value)});
}

/// For a word that follows the value of `option`, or else the last operand.
UsageError surplus_error(const Option* option, const std::string& before, const std::string& word) {
  std::string message = "unexpected argument " + quote(word);
  if (option != nullptr && option->value == "CMD") return UsageError(message + "; put the command in quotes");
  if (!path_exists(before) || !path_exists(word)) return UsageError(message);
  message += ", perhaps from a pattern that the shell expanded: ";
  if (option == nullptr) return UsageError(message + "give one file of each kind, or write a loop");
  const std::string name = "--" + option->name;
  const std::string advice = option->repeats ? "write " + name + " before each" : path_advice(name, before);
  return UsageError(message + name + " takes one name; " + advice);
}

}  // namespace

Arguments parse_arguments(const Subcommand& subcommand, const std::vector<std::string>& words) {
  const std::vector<std::string>& kinds = subcommand.operands;
  ParsedWords given;
  std::size_t operands = 0;
  for (const auto& [option, word] : parse_words(subcommand, tidy_words(words))) {
    if (option != nullptr || operands < kinds.size() || subcommand.last_operand_repeats) {
      operands += option == nullptr ? 1 : 0;
      given.emplace_back(option, word);
      continue;
    }
    if (given.empty()) throw surplus_error(nullptr, "", word);
    auto& [last, value] = given.back();
    // As in `--for 8 hours` and `--seeds 1 5 9`.
    const bool takes_words = last != nullptr && (last->value == "T" || last->value == "S");
    const bool are_files = looks_like_file(word) || (path_exists(value) && names_seed_file(value));
    if (!takes_words || are_files) throw surplus_error(last, value, word);
    value += ' ' + word;
  }
  if (operands < kinds.size()) throw UsageError(kinds[operands] + " is missing");

  Arguments arguments;
  for (const auto& [option, value] : given) {
    if (option != nullptr) {
      add_given(arguments, *option, value);
    } else {
      const std::string& kind = kinds[std::min(arguments.operands.size(), kinds.size() - 1)];
      arguments.operands.push_back(checked_path(kind, kind, value));
    }
  }
  return arguments;
}

}  // namespace drover::cli
