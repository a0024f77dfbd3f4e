#include "evolve/marks/formula.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/input_error.hpp"
#include "core/text.hpp"
#include "evolve/variation/sites.hpp"

namespace drover {
namespace {

enum Precedence : std::uint8_t { of_function, of_branch, of_equality, of_order, of_sum, of_product, of_sign };

constexpr int most_formula_tokens = 5000;
constexpr int deepest_nesting = 4 * max_tree_depth;

template <class Function>
double infix(double a, double b) {
  return Function{}(a, b);
}

const FormulaOperator* operator_named(std::string_view name) {
  const std::vector<FormulaOperator>& all = formula_operators();
  const auto found = std::find_if(all.begin(), all.end(), [&](const FormulaOperator& one) {
    // As in `fmin` and `__builtin_fmin`.
    return name == one.name || (!one.builtin.empty() && one.builtin.ends_with("_" + std::string(name))) ||
           (!one.builtin.empty() && name == one.builtin);
  });
  return found == all.end() ? nullptr : &*found;
}

bool is_condition(const Tree& tree) {
  if (tree.is_branch()) return is_condition(tree.children[1]);
  const FormulaOperator* sign = operator_named(tree.name);
  return sign != nullptr && sign->compares();
}

Tree as_number(Tree tree) {
  return is_condition(tree) ? detail::branch(std::move(tree), detail::constant(1), detail::constant(0))
                            : tree;
}

Tree as_condition(Tree tree) {
  return is_condition(tree) ? tree : Tree{"!=", {}, {std::move(tree), detail::constant(0)}};
}

class FormulaReader {
 public:
  FormulaReader(CppTokens tokens, const Variables& variables) : rest_(tokens), variables_(variables) {
    if (tokens.size() > most_formula_tokens) throw InputError("", "the formula is too long");
  }

  Tree whole() {
    Tree formula = as_number(choice());
    if (!rest_.empty()) refuse();
    return formula;
  }

 private:
  [[noreturn]] void refuse() const {
    if (rest_.empty()) throw InputError("", "the formula ends too early");
    const bool is_name = rest_[0].sort == CppToken::Sort::word && (rest_.size() == 1 || rest_[1].text != "(");
    throw InputError("", is_name
                             ? "the formula reads " + quote(rest_[0].text) + ", which the mark does not name"
                             : quote(rest_[0].text) +
                                   " cannot stand here; a formula has its variables, numbers, + - * /, "
                                   "comparisons, ?:, min, max, abs, sqrt, log and exp");
  }

  /// Takes the next tokens if they spell this, which has no spaces.
  bool take(std::string_view spelling) {
    std::size_t count = 0;
    for (; count < rest_.size() && spelling.starts_with(rest_[count].text); ++count)
      spelling.remove_prefix(rest_[count].text.size());
    if (spelling.empty()) rest_ = rest_.subspan(count);
    return spelling.empty();
  }

  void expect(std::string_view spelling) {
    if (!take(spelling)) refuse();
  }

  Tree choice() {
    if (++nesting_ > deepest_nesting) throw InputError("", "the formula is nested too deeply");
    Tree tree = binary(of_equality);
    if (take("?")) {
      Tree yes = choice();
      expect(":");
      Tree no = choice();
      const bool is_number = !is_condition(yes) || !is_condition(no);
      tree = detail::branch(as_condition(std::move(tree)), is_number ? as_number(yes) : yes,
                            is_number ? as_number(no) : no);
    }
    --nesting_;
    return tree;
  }

  Tree binary(int lowest) {
    Tree tree = operand();
    while (!rest_.empty()) {
      const FormulaOperator* sign = operator_named(rest_[0].text);
      if (sign == nullptr || sign->operands != 2 || sign->precedence < lowest) break;
      rest_ = rest_.subspan(1);
      Tree both{std::string(sign->name), {}, {}};
      both.children.push_back(as_number(std::move(tree)));
      both.children.push_back(as_number(binary(sign->precedence + 1)));
      tree = std::move(both);
    }
    return tree;
  }

  Tree operand() {
    while (take("+") || take("(double)") || take("(decltype(0.0))")) continue;
    for (const std::size_t count : {1, 2}) {
      const std::optional<NumberLiteral> number = number_in(rest_.first(std::min(count, rest_.size())));
      if (!number) continue;
      rest_ = rest_.subspan(count);
      return detail::constant(number->value);
    }
    if (take("-")) return {"negate", {}, {as_number(operand())}};
    if (take("(") || take("double(") || take("static_cast<double>(")) {
      Tree inner = choice();
      expect(")");
      return inner;
    }
    if (std::optional<Tree> called = call()) return *called;
    // The longest, as of `p` and `p.x`.
    const CppTokens before = rest_;
    CppTokens after = before;
    Tree variable;
    for (std::size_t place = 0; place < variables_.names.size(); ++place, rest_ = before) {
      if (!take(variables_.names[place]) || rest_.size() >= after.size()) continue;
      after = rest_;
      variable.name = variables_.symbol(place);
    }
    if (variable.name.empty()) refuse();
    rest_ = after;
    return variable;
  }

  std::optional<Tree> call() {
    take("std::");
    const FormulaOperator* function = rest_.empty() ? nullptr : operator_named(rest_[0].text);
    if (function == nullptr || function->precedence != of_function) return std::nullopt;
    const std::string name(rest_[0].text);
    if (!take(name + "(") && !take(name + "<double>(")) return std::nullopt;
    Tree tree{std::string(function->name), {}, {}};
    for (int left = function->operands; left > 0; --left) {
      tree.children.push_back(as_number(choice()));
      expect(left > 1 ? "," : ")");
    }
    return tree;
  }

  CppTokens rest_;
  const Variables& variables_;
  int nesting_ = 0;
};

/// Without a `cast` it writes for people. `lowest` is the precedence that needs no parentheses here.
std::string written(const Tree& tree, const Variables& variables, const std::string& cast, int lowest) {
  if (tree.is_constant()) return double_literal(tree.value);
  if (tree.children.empty()) return cast + variables.names.at(variables.place_of(tree));
  const auto operand = [&](std::size_t index, int least) {
    return written(tree.children[index], variables, cast, least);
  };
  const FormulaOperator* sign = operator_named(tree.name);
  const int own = sign == nullptr ? int{of_branch} : sign->precedence;
  std::string text;
  if (sign == nullptr) {
    text = operand(0, own + 1) + " ? " + operand(1, own + 1) + " : " + operand(2, own);
  } else if (own == of_function) {
    return std::string(cast.empty() ? sign->name : sign->builtin) + "(" + operand(0, 0) +
           (sign->operands == 2 ? ", " + operand(1, 0) : "") + ")";
  } else if (own == of_sign) {
    text = tree.children[0].is_constant() ? "-(" + operand(0, 0) + ")" : "-" + operand(0, own + 1);
  } else {
    text = operand(0, own) + " " + tree.name + " " + operand(1, own + 1);
  }
  return own < lowest ? "(" + text + ")" : text;
}

}  // namespace

bool FormulaOperator::compares() const { return precedence == of_equality || precedence == of_order; }

const std::vector<FormulaOperator>& formula_operators() {
  static const std::vector<FormulaOperator> all{
      {"+", 2, of_sum, "", infix<std::plus<>>},
      {"-", 2, of_sum, "", infix<std::minus<>>},
      {"*", 2, of_product, "", infix<std::multiplies<>>},
      {"/", 2, of_product, "", infix<std::divides<>>},
      {"<", 2, of_order, "", infix<std::less<>>},
      {">", 2, of_order, "", infix<std::greater<>>},
      {"<=", 2, of_order, "", infix<std::less_equal<>>},
      {">=", 2, of_order, "", infix<std::greater_equal<>>},
      {"==", 2, of_equality, "", infix<std::equal_to<>>},
      {"!=", 2, of_equality, "", infix<std::not_equal_to<>>},
      {"negate", 1, of_sign, "", [](double a, double) { return -a; }},
      {"min", 2, of_function, "__builtin_fmin", [](double a, double b) { return std::fmin(a, b); }},
      {"max", 2, of_function, "__builtin_fmax", [](double a, double b) { return std::fmax(a, b); }},
      {"abs", 1, of_function, "__builtin_fabs", [](double a, double) { return std::fabs(a); }},
      {"sqrt", 1, of_function, "__builtin_sqrt", [](double a, double) { return std::sqrt(a); }},
      {"log", 1, of_function, "__builtin_log", [](double a, double) { return std::log(a); }},
      {"exp", 1, of_function, "__builtin_exp", [](double a, double) { return std::exp(a); }}};
  return all;
}

Tree read_formula(CppTokens tokens, const Variables& variables) {
  return FormulaReader(tokens, variables).whole();
}

std::string formula_text(const Tree& formula, const Variables& variables) {
  return written(formula, variables, "", 0);
}

std::string formula_code(const Tree& formula, const Variables& variables, const std::string& cast) {
  return written(formula, variables, cast, 0);
}

Tree unfusable(Tree formula, bool may_be_summed) {
  const bool is_sum = formula.name == "+" || formula.name == "-";
  const bool is_guard = formula.name == "+" && formula.children[0] == detail::constant(0);
  const bool passes_on = formula.is_branch() || formula.name == "negate";
  for (Tree& child : formula.children)
    child = unfusable(std::move(child), passes_on ? may_be_summed : is_sum && !is_guard);
  if (formula.name != "*" || !may_be_summed) return formula;
  return {"+", {}, {detail::constant(0), std::move(formula)}};
}

}  // namespace drover
