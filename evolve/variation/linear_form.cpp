#include "evolve/variation/linear_form.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <utility>

#include "evolve/variation/numbers.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {
namespace {

constexpr std::size_t most_factors = 2;

/// A smaller factor is written as a divisor.
constexpr double least_factor = 0.01;

Tree three_digits(double value) { return constant(tidied(to_fixed(value), std::nullopt)); }

/// The larger feature is scaled first, so that neither saturation nor rounding spoils the product.
Tree product_of(std::vector<std::string> features, double factor, const Grammar& grammar) {
  if (features.empty()) return three_digits(factor);
  if (grammar.find(features.front())->range.high < grammar.find(features.back())->range.high)
    std::swap(features.front(), features.back());
  Tree first = scaled({features[0], {}, {}}, factor);
  return features.size() == 1 ? first : Tree{"*", {}, {std::move(first), {features[1], {}, {}}}};
}

}  // namespace

std::optional<Monomial> monomial_of(const Tree& term) {
  if (term.is_constant()) return Monomial{{}, to_double(term.value)};
  if (term.children.empty()) return Monomial{{term.name}, 1};
  if (term.name != "*" && term.name != "/") return std::nullopt;
  std::optional<Monomial> product = monomial_of(term.children[0]);
  const std::optional<Monomial> other = monomial_of(term.children[1]);
  if (!product || !other) return std::nullopt;
  if (term.name == "/") {
    if (!other->features.empty() || other->coefficient == 0) return std::nullopt;
    product->coefficient /= other->coefficient;
    return product;
  }
  product->coefficient *= other->coefficient;
  product->features.insert(product->features.end(), other->features.begin(), other->features.end());
  std::sort(product->features.begin(), product->features.end());
  return product->features.size() <= most_factors ? product : std::nullopt;
}

LinearForm::LinearForm(const Tree& formula, const Grammar& grammar) : grammar_(grammar) {
  for (const Term& term : terms_of(formula)) {
    if (const std::optional<Monomial> monomial = monomial_of(*term.tree)) {
      add({monomial->features, term.is_subtracted ? -monomial->coefficient : monomial->coefficient});
    } else {
      others_.push_back(term);
    }
  }
}

double LinearForm::coefficient_of(const std::vector<std::string>& features) const {
  for (const Monomial& monomial : monomials_) {
    if (monomial.features == features) return monomial.coefficient;
  }
  return 0;
}

void LinearForm::add(const Monomial& monomial) {
  const auto like = std::find_if(monomials_.begin(), monomials_.end(),
                                 [&](const Monomial& old) { return old.features == monomial.features; });
  if (like == monomials_.end()) return monomials_.push_back(monomial);
  like->coefficient += monomial.coefficient;
}

Tree LinearForm::formula() const {
  std::deque<Tree> trees;
  std::vector<Term> terms;
  for (const auto& [features, coefficient] : monomials_) {
    if (std::abs(coefficient) < (features.empty() ? 10 : 1) * least_coefficient) continue;
    // A leading constant takes its sign along.
    const bool is_signed = terms.empty() && features.empty();
    trees.push_back(product_of(features, is_signed ? coefficient : std::abs(coefficient), grammar_));
    terms.push_back({&trees.back(), !is_signed && coefficient < 0});
  }
  terms.insert(terms.end(), others_.begin(), others_.end());
  return sum_of(terms);
}

Tree scaled(Tree term, double factor) {
  if (factor < least_factor) return {"/", {}, {std::move(term), three_digits(1 / factor)}};
  Tree coefficient = three_digits(factor);
  return coefficient.value == 1 ? term : Tree{"*", {}, {std::move(coefficient), std::move(term)}};
}

}  // namespace drover::detail
