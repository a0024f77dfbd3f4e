#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "strategies/language/tokens.hpp"

namespace drover::detail {

inline constexpr std::string_view negate_name = "negate";

/// Pipeline text as it was written: nodes are named as in `Tree`, but no name is looked up yet.
struct Syntax {
  std::string name;
  Fixed value;
  Position position;
  std::vector<Syntax> children{};
  Token label{};   ///< The word before `=`, if this is a named argument.
  int height = 1;  ///< In nodes, down to the deepest leaf.
};

/// How tightly an infix operator binds, from 1; 0 for any other name.
int precedence_of(std::string_view name);

/// Reads one value, which must be all that is left.
Syntax read_syntax(Tokens& tokens);

}  // namespace drover::detail
