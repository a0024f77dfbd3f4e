#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "strategies/language/grammar.hpp"

namespace drover {

/// The operators and the features.
std::vector<Symbol> expression_symbols();

namespace detail {

/// The table in strategies/features/ that has this feature, such as "edge" for `edge_features` in edge.hpp.
/// Empty for any other name.
std::string_view table_of(std::string_view feature);

}  // namespace detail

/// A number's value, or 1 or 0 for a condition's.
using Formula = std::function<Fixed(const Features&)>;

/// `expression` is a well-typed number or condition.
Formula compile_expression(const Tree& expression);

}  // namespace drover
