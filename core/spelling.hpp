#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace drover::detail {

/// What was typed has two meanings. `what()` names them, and how to write each.
class Ambiguity : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// `text` with ASCII for the dashes, quotes, spaces, superscripts and full-width forms of documents and input
/// methods, and without invisible characters.
std::string without_typography(std::string_view text);

/// The same, and without the white space and the quotes around it.
std::string plain_spelling(std::string_view text);

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
std::string replaced(std::string_view text, std::string_view piece, std::string_view replacement);

inline bool is_digit(char character) { return character >= '0' && character <= '9'; }

}  // namespace drover::detail
