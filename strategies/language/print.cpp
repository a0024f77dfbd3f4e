#include "strategies/language/print.hpp"

#include <cstdlib>

#include "strategies/language/layout.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/syntax.hpp"
#include "strategies/language/terms.hpp"

namespace drover {
namespace {

Layout layout_of(const Tree& tree, const Grammar& grammar, bool brief = false) {
  const auto operand = [&](std::size_t index) {
    const std::string text = print(tree.children[index], grammar);
    return needs_parentheses(tree, index) ? "(" + text + ")" : text;
  };
  if (tree.is_constant()) return {print(tree.value)};
  if (tree.name == detail::negate_name) return {"-" + operand(0)};
  if (detail::is_sum(tree)) {
    const Tree& first = tree.children[0];
    Layout sum = detail::is_sum(first) ? layout_of(first, grammar) : Layout{"", {{operand(0)}}, "", ""};
    sum.items.push_back({tree.name + " " + operand(1)});
    return sum;
  }
  if (detail::precedence_of(tree.name) > 0) return {operand(0) + " " + tree.name + " " + operand(1)};

  const Symbol* symbol = grammar.find(tree.name);
  const bool is_primitive = symbol != nullptr && symbol->is_primitive();
  if (symbol != nullptr && !is_primitive && tree.children.empty()) return {tree.name};
  Layout layout = tree.is_list() ? Layout{"[", {}, "]"} : Layout{tree.name + "(", {}, ")"};
  layout.items.reserve(tree.children.size());
  for (std::size_t index = 0; index < tree.children.size(); ++index) {
    if (brief && is_primitive && tree.children[index] == symbol->parameters.at(index).fallback) continue;
    Layout& item = layout.items.emplace_back(layout_of(tree.children[index], grammar, brief));
    if (is_primitive) item.head = symbol->parameters.at(index).name + " = " + item.head;
  }
  return layout;
}

}  // namespace

bool needs_parentheses(const Tree& parent, std::size_t index) {
  const Tree& operand = parent.children[index];
  const int inner = detail::precedence_of(operand.name);
  if (parent.name == detail::negate_name)
    return inner > 0 || operand.is_constant() || operand.name == parent.name;
  return inner > 0 && inner < detail::precedence_of(parent.name) + static_cast<int>(index);
}

std::string print(double value) {
  const Fixed number = to_fixed(value);
  const std::int64_t size = std::abs(number.raw());
  std::string text = (number < 0 ? "-" : "") + std::to_string(size / Fixed::one);
  if (size % Fixed::one == 0) return text;
  text += "." + std::to_string(Fixed::one + size % Fixed::one).substr(1);
  return text.substr(0, text.find_last_not_of('0') + 1);
}

std::string print(const Tree& tree, const Grammar& grammar) { return layout_of(tree, grammar).on_one_line(); }

std::string print_briefly(const Tree& tree, const Grammar& grammar) {
  return layout_of(tree, grammar, true).on_one_line();
}

std::string pretty(const Tree& tree, const Grammar& grammar, int width) {
  return layout_of(tree, grammar).within(width);
}

std::string pipeline_file_text(const Tree& tree, const Grammar& grammar, std::string_view comment) {
  std::string text;
  while (!comment.empty()) {
    const std::string_view line = comment.substr(0, comment.find_first_of("\r\n"));
    text += (line.empty() ? "#" : "# ") + std::string(line) + "\n";
    comment.remove_prefix(std::min(comment.size(), line.size() + 1));
  }
  return text + "version " + std::to_string(pipeline_version) + "\n" + pretty(tree, grammar) + "\n";
}

}  // namespace drover
