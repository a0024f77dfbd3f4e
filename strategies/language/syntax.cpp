#include "strategies/language/syntax.hpp"

#include <utility>

#include "strategies/language/check.hpp"
#include "strategies/language/wording.hpp"

namespace drover::detail {
namespace {

/// Printing may wrap each level in parentheses, and what was printed must be read back.
constexpr int max_recursion = 2 * max_tree_depth + 2;

class SyntaxReader {
 public:
  explicit SyntaxReader(Tokens& tokens) : tokens_(tokens) {}

  Syntax value(int lowest_precedence = 1) {
    Syntax first = operand();
    while (precedence_of(tokens_.next().text) >= lowest_precedence) {
      const Token sign = tokens_.take();
      Syntax both = node(sign.text, sign.position);
      adopt(both, std::move(first));
      adopt(both, value(precedence_of(sign.text) + 1));
      first = std::move(both);
    }
    return first;
  }

 private:
  Syntax operand() {
    if (++recursion_ > max_recursion) tokens_.fail(tokens_.next().position, too_deep());
    Syntax result = bare_operand();
    --recursion_;
    return result;
  }

  Syntax bare_operand() {
    const Token token = tokens_.next();
    if (token.sort == Token::Sort::number)
      return node(Tree::constant_name, token.position, tokens_.take().value);
    if (tokens_.take("-")) return negation(token.position);
    if (tokens_.take("+")) return operand();
    if (tokens_.take("[")) return with_items(node(Tree::list_name, token.position), "]");
    if (tokens_.take("(")) {
      Syntax inner = value();
      if (!tokens_.take(")")) tokens_.fail_expecting("')'");
      return inner;
    }
    if (token.sort != Token::Sort::word) tokens_.fail_expecting("a name, a number or a list");
    Syntax call = node(tokens_.take().text, token.position);
    return tokens_.take("(") ? with_items(std::move(call), ")") : call;
  }

  Syntax negation(Position position) {
    if (tokens_.next().sort == Token::Sort::number) {
      return node(Tree::constant_name, position, 0 - tokens_.take().value);
    }
    Syntax negated = node(negate_name, position);
    adopt(negated, operand());
    return negated;
  }

  Syntax with_items(Syntax parent, const std::string& closing) {
    while (!tokens_.take(closing)) {
      const Token label = closing == ")" ? take_label() : Token{};
      Syntax item = value();
      item.label = label;
      adopt(parent, std::move(item));
      if (!tokens_.take(",") && tokens_.next().text != closing)
        tokens_.fail_expecting("',' or '" + closing + "'");
    }
    return parent;
  }

  Token take_label() {
    if (tokens_.next().sort != Token::Sort::word) return {};
    Tokens ahead = tokens_;
    const Token label = ahead.take();
    if (!ahead.take("=")) return {};
    tokens_ = ahead;
    return label;
  }

  Syntax node(std::string_view name, Position position, Fixed constant = {}) {
    if (++nodes_ > max_tree_nodes) tokens_.fail(position, too_large());
    return {std::string(name), constant, position};
  }

  void adopt(Syntax& parent, Syntax child) const {
    parent.height = std::max(parent.height, child.height + 1);
    if (parent.height > max_tree_depth) tokens_.fail(parent.position, too_deep());
    parent.children.push_back(std::move(child));
  }

  Tokens& tokens_;
  int recursion_ = 0;
  int nodes_ = 0;
};

}  // namespace

int precedence_of(std::string_view name) {
  if (name == "<" || name == ">") return 1;
  if (name == "+" || name == "-") return 2;
  return name == "*" || name == "/" ? 3 : 0;
}

Syntax read_syntax(Tokens& tokens) {
  Syntax syntax = SyntaxReader(tokens).value();
  if (tokens.next().sort != Token::Sort::end) tokens.fail_expecting("the end of the pipeline");
  return syntax;
}

}  // namespace drover::detail
