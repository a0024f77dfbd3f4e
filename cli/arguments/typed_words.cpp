#include "cli/arguments/typed_words.hpp"

#include <algorithm>
#include <optional>
#include <span>

#include "cli/arguments/typed_paths.hpp"
#include "core/durations.hpp"
#include "core/spelling.hpp"

namespace drover::cli {
namespace {

struct TypedOption {
  const Option* option;
  std::optional<std::string> value{};  ///< If it is in the same word.
};

std::optional<TypedOption> typed_option(const Subcommand& subcommand, const std::string& word) {
  const std::size_t end = std::min({word.find_first_of("= "), word.find("\u00a0"), word.size()});
  const std::string head = detail::plain_spelling(word.substr(0, end));
  const std::size_t dashes = head.find_first_not_of('-');
  if (dashes != 1 && dashes != 2) return std::nullopt;
  const std::string name = detail::replaced(head.substr(dashes), "_", "-");
  const auto letter_of = [](const Option& option) {
    return option.name.size() == 1 ? option.name.front() : option.letter;
  };
  for (const Option& option : subcommand.options) {
    if (name != option.name && name != std::string{letter_of(option)}) continue;
    if (end == word.size()) return TypedOption{&option};
    return TypedOption{&option, word.substr(end + (word[end] == '=' || word[end] == ' ' ? 1 : 2))};
  }
  for (const Option& option : subcommand.options) {
    if (word.starts_with(std::string{'-', letter_of(option)})) return TypedOption{&option, word.substr(2)};
  }
  return std::nullopt;
}

bool is_time(const std::string& text) {
  try {
    return detail::parse_seconds(text).has_value();
  } catch (const detail::Ambiguity&) {
    return true;
  }
}

bool may_continue_seeds(const std::string& word) {
  const std::string plain = detail::plain_spelling(word);
  return plain == "to" || plain.find_first_not_of("0123456789,;-.~[]{}") == std::string::npos;
}

/// Adds to `value` the words that belong to it, as in `--for 8 hours` or `--seeds 1, 5, 9`, and counts them.
std::size_t extend_value(const Option& option, std::string& value, std::span<const std::string> rest) {
  constexpr std::size_t longest_time = 12;
  std::size_t taken = 0;
  if (option.value == "S" && may_continue_seeds(value)) {
    for (; taken < rest.size() && may_continue_seeds(rest[taken]); ++taken) value += ' ' + rest[taken];
  } else if (option.value == "T") {
    std::string longer = value;
    for (std::size_t i = 0; i < std::min(rest.size(), longest_time); ++i) {
      longer += ' ' + rest[i];
      if (!is_time(longer)) continue;
      value = longer;
      taken = i + 1;
    }
  }
  return taken;
}

}  // namespace

std::vector<std::string> tidy_words(const Subcommand& subcommand, const std::vector<std::string>& words) {
  std::vector<std::string> typed = words;
  if (!typed.empty() && typed.back().ends_with('\r') && !path_exists(typed.back())) {
    typed.back().pop_back();
    if (typed.back().empty()) typed.pop_back();
  }
  std::vector<std::string> tidy;
  for (std::span<const std::string> rest = typed; !rest.empty();) {
    if (rest.front() == "--") {
      tidy.insert(tidy.end(), rest.begin(), rest.end());
      break;
    }
    std::optional<TypedOption> given = typed_option(subcommand, rest.front());
    tidy.push_back(given ? "--" + given->option->name : rest.front());
    rest = rest.subspan(1);
    if (!given) continue;
    const Option& option = *given->option;
    if (option.value.empty()) {
      if (!given->value.value_or("").empty()) throw UsageError("--" + option.name + " takes no value");
      continue;
    }
    if (!given->value && rest.empty())
      throw UsageError("--" + option.name + " needs a value: " + option.value);
    std::string value = given->value ? *given->value : rest.front();
    rest = rest.subspan(given->value ? 0 : 1);
    rest = rest.subspan(extend_value(option, value, rest));
    tidy.push_back(value);
  }
  return tidy;
}

}  // namespace drover::cli
