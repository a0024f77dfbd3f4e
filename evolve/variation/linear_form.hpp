#pragma once

#include <optional>
#include <string>
#include <vector>

#include "strategies/language/grammar.hpp"
#include "strategies/language/terms.hpp"

namespace drover::detail {

/// A smaller one is nothing, since its divisor would saturate.
inline constexpr double least_coefficient = 1e-5;

/// A constant times up to two features.
struct Monomial {
  std::vector<std::string> features;  ///< Sorted.
  double coefficient = 0;
};

/// Nothing if the term is anything else.
std::optional<Monomial> monomial_of(const Tree& term);

/// A formula as its monomials, like ones added up, and its other terms.
class LinearForm {
 public:
  /// Both must outlive this object.
  LinearForm(const Tree& formula, const Grammar& grammar);

  const std::vector<Monomial>& monomials() const { return monomials_; }
  double coefficient_of(const std::vector<std::string>& features) const;
  void add(const Monomial& monomial);

  /// With coefficients of three digits. The monomials come first, in their order.
  Tree formula() const;

 private:
  const Grammar& grammar_;
  std::vector<Monomial> monomials_;
  std::vector<Term> others_;
};

/// `term` times a positive factor, written so that `Fixed` keeps its digits.
Tree scaled(Tree term, double factor);

}  // namespace drover::detail
