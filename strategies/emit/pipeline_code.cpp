#include "strategies/emit/pipeline_code.hpp"

#include "strategies/language/check.hpp"
#include "strategies/language/expressions.hpp"
#include "strategies/language/layout.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/syntax.hpp"
#include "strategies/language/terms.hpp"

namespace drover {
namespace {

constexpr int code_width = 108;

/// Writes a number or a condition as a C++ expression of type `Fixed` or `bool`.
class ExpressionWriter {
 public:
  ExpressionWriter(const Grammar& grammar, const char* features) : grammar_(grammar), features_(features) {}

  std::string typed(const Tree& tree) {
    if (tree.is_constant()) return "Fixed(" + print(tree.value) + ")";
    const std::vector<Tree>& operands = tree.children;
    if (tree.is_branch()) {
      return "(" + typed(operands[0]) + " ? " + typed(operands[1]) + " : " + typed(operands[2]) + ")";
    }
    if (detail::precedence_of(tree.name) > 0)
      return operand(tree, 0) + " " + tree.name + " " + operand(tree, 1);
    if (const std::string_view table = detail::table_of(tree.name); !table.empty())
      return std::string(table) + "_features[\"" + tree.name + "\"](" + features() + ")";
    if (operands.empty()) return features() + "." + tree.name;

    Layout call{"operators::" + tree.name + "(", {}, ")"};
    for (const Tree& argument : operands) call.items.push_back({convertible(argument)});
    if (grammar_.find(tree.name)->scope != Scope::instance) call.items.push_back({features()});
    return call.on_one_line();
  }

  /// The same, with a line for each term if it is a long sum.
  Layout in_terms(const Tree& tree) {
    if (!detail::is_sum(tree)) return {typed(tree)};
    const Tree& first = tree.children[0];
    Layout sum = detail::is_sum(first) ? in_terms(first) : Layout{"", {{operand(tree, 0)}}, "", ""};
    sum.items.push_back({tree.name + " " + operand(tree, 1)});
    return sum;
  }

  /// For a place where C++ turns a literal into a `Fixed` by itself.
  std::string convertible(const Tree& tree) { return tree.is_constant() ? print(tree.value) : typed(tree); }

  bool reads_features() const { return reads_features_; }

 private:
  std::string operand(const Tree& parent, std::size_t index) {
    const Tree& tree = parent.children[index];
    const std::string text = parent.children[1 - index].is_constant() ? typed(tree) : convertible(tree);
    return needs_parentheses(parent, index) ? "(" + text + ")" : text;
  }

  std::string features() {
    reads_features_ = true;
    return features_;
  }

  const Grammar& grammar_;
  const char* features_;
  bool reads_features_ = false;
};

/// Writes primitives, lists and the branches between them.
class PipelineWriter {
 public:
  explicit PipelineWriter(const Grammar& grammar) : grammar_(grammar), conditions_(grammar, "instance") {}

  Layout value(const Tree& tree, const Place& place) {
    if (is_expression(place.type)) return number(tree, place.parameter->range);
    if (place.type.is_list && is_always_empty(tree)) return {"{}"};
    if (tree.is_branch()) return branch(tree, place);
    Layout layout = tree.is_list() ? Layout{"{", {}, "}"} : Layout{"primitives::" + tree.name + "(", {}, ")"};
    for (std::size_t index = 0; index < tree.children.size(); ++index) {
      const Place below = child_place(tree, place, index, grammar_);
      const std::string label = tree.is_list() ? "" : "/*" + below.parameter->name + "=*/";
      layout.items.push_back(value(tree.children[index], below).after(label));
    }
    return layout;
  }

  bool reads_instance() const { return conditions_.reads_features(); }

 private:
  static bool is_always_empty(const Tree& list) {
    if (list.is_list()) return list.children.empty();
    return is_always_empty(list.children[1]) && is_always_empty(list.children[2]);
  }

  Layout number(const Tree& tree, const Domain& range) const {
    ExpressionWriter writer(grammar_, "now");
    Layout expression = writer.in_terms(tree);
    if (tree.is_constant()) return expression;
    const std::string parameter = writer.reads_features() ? "const Features& now" : "const Features&";
    // As plain pointers all formulas have one type, which is much faster to compile.
    return {"+[](" + parameter + ") { return operators::clamp(",
            {expression, {print(range.low)}, {print(range.high)}},
            "); }"};
  }

  Layout branch(const Tree& tree, const Place& place) {
    Layout layout{"operators::choose(", {{conditions_.typed(tree.children[0])}}, ")"};
    for (const std::size_t index : {1, 2}) {
      const Tree& alternative = tree.children[index];
      // Bare braces have no type for `choose` to deduce.
      const bool needs_type = alternative.is_list() && !alternative.children.empty();
      const char* type = place.type.kind == number_kind ? "std::vector<Number>" : "std::vector";
      layout.items.push_back(value(alternative, place).after(needs_type ? type : ""));
    }
    return layout;
  }

  const Grammar& grammar_;
  ExpressionWriter conditions_;
};

}  // namespace

std::string pipeline_code(const Tree& pipeline, const Grammar& grammar) {
  PipelineWriter writer(grammar);
  const std::string body = writer.value(pipeline, root_place(grammar)).after("return ").within(code_width, 2);
  const std::string parameter = writer.reads_instance() ? "instance" : "/*instance*/";
  return "[[gnu::cold]] Solver make_solver(const Features& " + parameter + ") noexcept {\n  " + body +
         ";\n}\n";
}

}  // namespace drover
