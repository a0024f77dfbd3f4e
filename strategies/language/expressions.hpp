#pragma once

#include <functional>
#include <vector>

#include "strategies/language/grammar.hpp"

namespace drover {

/// The operators and the features.
std::vector<Symbol> expression_symbols();

/// A number's value, or 1 or 0 for a condition's.
using Formula = std::function<Fixed(const Features&)>;

/// `expression` is a well-typed number or condition.
Formula compile_expression(const Tree& expression);

}  // namespace drover
