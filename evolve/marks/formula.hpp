#pragma once

#include <string>
#include <vector>

#include "evolve/marks/cpp_tokens.hpp"
#include "strategies/language/tree.hpp"

// The formulas of a user's program: C++ expressions that compute in `double`.
namespace drover {

struct FormulaOperator {
  std::string_view name;
  int operands;
  int precedence;            ///< Of a sign, as in C++: higher binds tighter. 0 for a function.
  std::string_view builtin;  ///< A function as GCC and clang know it without any header.
  double (*apply)(double, double);

  bool compares() const;
};

const std::vector<FormulaOperator>& formula_operators();

/// What one formula may read.
struct Variables {
  std::string prefix;  ///< In a tree, a variable's name is this and its place.
  std::vector<std::string> names{};

  std::string symbol(std::size_t place) const { return prefix + std::to_string(place); }
  std::size_t place_of(const Tree& leaf) const { return std::stoul(leaf.name.substr(prefix.size())); }
};

/// Throws InputError, with only a cause.
Tree read_formula(CppTokens tokens, const Variables& variables);

/// For people and for the store. `read_formula` gives the same tree again.
std::string formula_text(const Tree& formula, const Variables& variables);

/// For a compiler: it needs no header, and puts `cast` before each variable.
std::string formula_code(const Tree& formula, const Variables& variables, const std::string& cast);

/// Compilers fuse a product with a sum, which rounds otherwise. With 0 added to each product that may be
/// summed, they can fuse only that, and so compute what an interpreter does.
Tree unfusable(Tree formula, bool may_be_summed = true);

}  // namespace drover
