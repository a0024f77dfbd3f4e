#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

#include "core/input_error.hpp"
#include "core/text.hpp"

namespace drover {

/// The whole of `word` as a decimal integer, under any locale. A plus sign may lead, as for the judge.
template <class Integer>
std::optional<Integer> parse_integer(std::string_view word) {
  if (word.starts_with('+') && !word.starts_with("+-")) word.remove_prefix(1);
  Integer value{};
  const char* const end = word.data() + word.size();
  const auto [stop, error] = std::from_chars(word.data(), end, value);
  return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

namespace detail {

/// Splits a text at white space, and knows where the last word stood. The text must outlive it.
class Words {
 public:
  explicit Words(const Text& text) : text_(&text) {}

  bool at_end();

  /// The next word. `what` names it, should the text end first.
  std::string_view next(std::string_view what);
  int next_integer(std::string_view what, int low, int high);

  /// Passes over what is left of the line.
  void skip_line();

  /// An error at the last word.
  InputError error(std::string cause) const {
    return {text_->name, word_line_, word_column_, std::move(cause)};
  }

 private:
  const Text* text_;
  std::size_t at_ = 0;
  std::size_t line_start_ = 0;
  int line_ = 1;
  int word_line_ = 1;
  int word_column_ = 0;
};

}  // namespace detail
}  // namespace drover
