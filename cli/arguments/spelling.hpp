#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

// The spellings of docs/commands.md. Each parser returns nothing for any other text, and throws
// Ambiguity for one with two meanings.
namespace drover::cli {

/// `what()` names the two meanings, and how to write each.
class Ambiguity : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// What may stand around a pasted value.
inline constexpr std::string_view spaces_and_quotes = " \t\r\n\"'`";

/// `text` with ASCII for the dashes, quotes, spaces and full-width forms of documents and input methods, and
/// without invisible characters.
std::string without_typography(std::string_view text);

/// The same, and without the spaces and quotes around it.
std::string plain_spelling(std::string_view text);

/// Whether the one `mark` in `numeral` may group thousands, as in `1,900`.
bool may_group_thousands(std::string_view numeral, char mark);

/// Up to 2^64-1 in digits, and below 2^53 as `1e5`, `100k`, `10^5` or `1<<20`.
std::optional<std::uint64_t> parse_count(std::string_view text);

/// A count with no comma or point: `100,101` may be two seeds, and a spreadsheet has rounded `1.23457E+11`.
std::optional<std::uint64_t> parse_seed(std::string_view text);

std::optional<double> parse_seconds(std::string_view text);

}  // namespace drover::cli
