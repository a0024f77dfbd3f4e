#pragma once

#include <vector>

#include "strategies/language/tree.hpp"

// A formula as a sum.
namespace drover::detail {

struct Term {
  const Tree* tree = nullptr;  ///< Within the formula.
  bool is_subtracted = false;
};

inline bool is_sum(const Tree& tree) { return tree.name == "+" || tree.name == "-"; }

/// From left to right; what is no sum is its own only term.
std::vector<Term> terms_of(const Tree& formula);

/// 0 if there are none.
Tree sum_of(const std::vector<Term>& terms);

}  // namespace drover::detail
