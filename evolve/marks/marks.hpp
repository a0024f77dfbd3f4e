#pragma once

#include <string>
#include <vector>

#include "evolve/marks/formula.hpp"
#include "strategies/language/grammar.hpp"

namespace drover {

inline constexpr std::size_t most_marks = 1000;

/// A value in a user's program that a comment `// drover: ...` hands over to the search.
struct Mark {
  enum class Sort : std::uint8_t { number, choice, formula };

  Sort sort = Sort::number;
  std::string name{};  ///< That of its variable. The second mark of one name is NAME#2.
  int line = 0;
  std::size_t offset = 0;  ///< Of its text in the source.
  std::string text{};
  Tree start{};

  Domain range{};           ///< Of a number.
  NumberLiteral literal{};  ///< Of a number.
  Variables words{};        ///< The literals of a choice, or the variables of a formula.

  /// A value from its text. Throws InputError, with only a cause.
  Tree read(std::string_view value) const;
  /// For people and for the store. The start keeps its own text.
  std::string show(const Tree& value) const;
};

/// In the order of the source, which is UTF-8 or another encoding that keeps ASCII. Throws InputError.
std::vector<Mark> read_marks(std::string_view source, const std::string& file);

/// The tokens that are no comments.
std::vector<CppToken> code_of(std::string_view source);

/// The name that stands before `tokens[end]`, or before the brackets there; empty if there is none.
std::string_view name_before(CppTokens tokens, std::size_t end);

}  // namespace drover
