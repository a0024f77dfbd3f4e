#include "strategies/language/check.hpp"

#include "strategies/language/print.hpp"
#include "strategies/language/wording.hpp"

namespace drover {
namespace {

using Fault = std::optional<std::string>;

std::string mismatch(const Place& place, const std::string& found) {
  const std::string wanted = describe(place.type);
  if (place.parameter == nullptr) return "expected " + wanted + ", not " + found;
  if (place.parameter->type.is_list && !place.type.is_list) {
    return "each item of '" + place.parameter->name + "' is " + wanted + ", not " + found;
  }
  return "'" + place.parameter->name + "' takes " + wanted + ", not " + found;
}

Fault constant_fault(const Tree& node, const Place& place) {
  if (place.type.is_list || place.type.kind != number_kind) return mismatch(place, "a number");
  if (!node.children.empty()) return "a constant has no arguments";
  if (place.parameter == nullptr || fit(node.value, place.parameter->range) == node.value) return {};
  const Domain& range = place.parameter->range;
  return "'" + place.parameter->name + "' takes a " + (range.is_whole ? "whole " : "") + "number from " +
         print(range.low) + " to " + print(range.high) + ", not " + print(node.value);
}

Fault list_fault(const Tree& node, const Place& place) {
  if (!place.type.is_list) return mismatch(place, "a list");
  if (place.parameter == nullptr) return {};
  const Parameter& parameter = *place.parameter;
  const auto count = static_cast<int>(node.children.size());
  if (count >= parameter.fewest_items && count <= parameter.most_items) return {};
  return "'" + parameter.name + "' takes " + std::to_string(parameter.fewest_items) + " to " +
         counted(parameter.most_items, "item") + ", not " + std::to_string(count);
}

bool suits(const Symbol& symbol, const Type& type) {
  return symbol.kind == type.kind && includes(type.scope, symbol.scope);
}

std::string unknown_name(const std::string& name, const Type& type, const Grammar& grammar) {
  std::vector<std::string> valid;
  for (const Symbol& symbol : grammar.symbols) {
    if (suits(symbol, type) && is_word(symbol.name)) valid.push_back(symbol.name);
  }
  return "unknown " + type.kind + " '" + name + "'" + suggest(name, valid);
}

Fault symbol_fault(const Tree& node, const Place& place, const Grammar& grammar) {
  const Symbol* symbol = grammar.find(node.name);
  if (symbol == nullptr) return unknown_name(node.name, place.type, grammar);
  if (place.type.is_list || symbol->kind != place.type.kind) {
    const bool lacks_brackets = symbol->kind == place.type.kind;
    return mismatch(place, "the " + symbol->kind + " '" + node.name + "'") +
           (lacks_brackets ? "; put it in [ ]" : "");
  }
  if (!includes(place.type.scope, symbol->scope)) {
    return "'" + node.name + "' depends on " + describe(symbol->scope) + ", but here only " +
           describe(place.type.scope) + " is known";
  }
  if (node.children.size() == symbol->parameters.size()) return {};
  return "'" + node.name + "' takes " + counted(static_cast<int>(symbol->parameters.size()), "argument");
}

Fault fault_below(const Tree& node, const Place& place, const Grammar& grammar, int depth, int& nodes) {
  if (depth > max_tree_depth) return too_deep();
  if (++nodes > max_tree_nodes) return too_large();
  if (Fault fault = node_fault(node, place, grammar)) return fault;
  for (std::size_t index = 0; index < node.children.size(); ++index) {
    const Place below = child_place(node, place, index, grammar);
    if (Fault fault = fault_below(node.children[index], below, grammar, depth + 1, nodes)) return fault;
  }
  return {};
}

}  // namespace

Place root_place(const Grammar& grammar) { return {{grammar.root_kind}}; }

Place child_place(const Tree& node, const Place& place, std::size_t index, const Grammar& grammar) {
  const Type& type = place.type;
  if (node.is_list()) return {{type.kind, type.scope}, place.parameter};
  if (node.is_branch()) {
    if (index == 0) return {{std::string(condition_kind), type.scope}};
    return {type, is_expression(type) ? nullptr : place.parameter};
  }
  const Parameter& parameter = grammar.find(node.name)->parameters[index];
  if (is_expression(type)) return {{parameter.type.kind, type.scope}};
  return {parameter.type, &parameter};
}

Fault node_fault(const Tree& node, const Place& place, const Grammar& grammar) {
  if (node.is_constant()) return constant_fault(node, place);
  if (node.is_list()) return list_fault(node, place);
  if (grammar.rules_of(place.type.scope).is_literal && (node.is_branch() || is_expression(place.type)))
    return mismatch(place, "a formula");
  if (!node.is_branch()) return symbol_fault(node, place, grammar);
  if (node.children.size() == 3) return {};
  return "'if' takes a condition and two alternatives";
}

Fault find_fault(const Tree& tree, const Grammar& grammar) {
  int nodes = 0;
  return fault_below(tree, root_place(grammar), grammar, 1, nodes);
}

double fit(double value, const Domain& range) {
  return std::clamp(range.is_whole ? std::round(value) : value, range.low, range.high);
}

}  // namespace drover
