#include "strategies/language/terms.hpp"

#include <optional>
#include <utility>

#include "strategies/language/syntax.hpp"

namespace drover::detail {

std::vector<Term> terms_of(const Tree& formula) {
  if (formula.name == negate_name) {
    std::vector<Term> terms = terms_of(formula.children[0]);
    for (Term& term : terms) term.is_subtracted = !term.is_subtracted;
    return terms;
  }
  if (!is_sum(formula)) return {{&formula}};
  std::vector<Term> terms = terms_of(formula.children[0]);
  for (const Term& term : terms_of(formula.children[1]))
    terms.push_back({term.tree, term.is_subtracted != (formula.name == "-")});
  return terms;
}

Tree sum_of(const std::vector<Term>& terms) {
  std::optional<Tree> sum;
  for (const auto& [tree, is_subtracted] : terms) {
    Tree longer{sum ? (is_subtracted ? "-" : "+") : std::string(negate_name), {}, {}};
    if (sum) longer.children.push_back(std::move(*sum));
    longer.children.push_back(*tree);
    if (!sum && !is_subtracted) longer = *tree;
    sum = std::move(longer);
  }
  return sum.value_or(Tree{std::string(Tree::constant_name), {}, {}});
}

}  // namespace drover::detail
