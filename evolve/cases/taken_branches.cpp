#include "evolve/cases/taken_branches.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "strategies/language/changes.hpp"
#include "strategies/language/check.hpp"
#include "strategies/language/expressions.hpp"
#include "strategies/language/print.hpp"

namespace drover::detail {
namespace {

using Span = std::pair<double, double>;

/// Interval arithmetic. A condition's values are 0 and 1.
Span span_of(const Tree& expression, const FeatureBounds& bounds, const Grammar& grammar) {
  const Span anything{-grammar.largest, grammar.largest};
  if (expression.is_constant()) return {expression.value, expression.value};
  if (expression.children.empty())
    return bounds.contains(expression.name) ? bounds.at(expression.name) : anything;
  const Span a = span_of(expression.children.front(), bounds, grammar);
  if (expression.is_branch()) {
    const Span yes = span_of(expression.children[a.second != 0 ? 1 : 2], bounds, grammar);
    const Span no = a.first == a.second ? yes : span_of(expression.children[2], bounds, grammar);
    return {std::min(yes.first, no.first), std::max(yes.second, no.second)};
  }
  const Symbol& sign = *grammar.find(expression.name);
  const Span b = expression.children.size() > 1 ? span_of(expression.children[1], bounds, grammar) : a;
  const bool divides_by_zero = sign.name == "/" && b.first <= 0 && b.second >= 0 && b.first != b.second;
  if (sign.scope != Scope::instance || divides_by_zero) return anything;
  // On either side of 0, each operator is monotonic in each operand.
  std::vector<double> values;
  for (const double left : {a.first, std::clamp(0.0, a.first, a.second), a.second}) {
    for (const double right : {b.first, b.second}) values.push_back(sign.apply(left, right));
  }
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  return {*least, *most};
}

void prune(Tree& node, const Place& place, const std::vector<FeatureBounds>& cases, const Grammar& grammar) {
  if (!node.is_branch()) {
    for (std::size_t index = 0; index < node.children.size(); ++index)
      prune(node.children[index], child_place(node, place, index, grammar), cases, grammar);
    return;
  }
  std::array<std::vector<FeatureBounds>, 3> reaching{cases};
  for (const FeatureBounds& bounds : cases) {
    const auto [least, most] = span_of(node.children[0], bounds, grammar);
    if (most != 0) reaching[1].push_back(bounds);
    if (least == 0) reaching[2].push_back(bounds);
  }
  if (reaching[1].empty() == reaching[2].empty()) {
    for (std::size_t index = 0; index < reaching.size(); ++index)
      prune(node.children[index], child_place(node, place, index, grammar), reaching[index], grammar);
    return;
  }
  Tree side = node.children[reaching[1].empty() ? 2 : 1];
  prune(side, place, cases, grammar);
  // A primitive may have a short cut for a constant that it would read again and again, and so plan
  // otherwise.
  const bool is_argument = side.is_constant() && place.parameter != nullptr;
  if (!is_argument ||
      (place.type.scope == Scope::instance && fit(side.value, place.parameter->range) == side.value))
    node = std::move(side);
}

void add_readings(const Tree& expression, const FeatureBounds& bounds, std::vector<std::string>& readings) {
  if (const auto read = bounds.find(expression.name); read != bounds.end()) {
    const std::string reading = read->first + " = " + print(read->second.first);
    if (std::count(readings.begin(), readings.end(), reading) == 0) readings.push_back(reading);
  }
  for (const Tree& child : expression.children) add_readings(child, bounds, readings);
}

void follow(const Tree& node, const std::string& path, const FeatureBounds& bounds, const Grammar& grammar,
            std::vector<std::string>& taken) {
  if (is_formula(node, grammar)) return;
  if (!node.is_branch()) {
    for (std::size_t index = 0; index < node.children.size(); ++index)
      follow(node.children[index], path_below(path, role_of(node, index, grammar)), bounds, grammar, taken);
    return;
  }
  const bool holds = span_of(node.children[0], bounds, grammar).first != 0;
  std::vector<std::string> readings;
  add_readings(node.children[0], bounds, readings);
  taken.push_back(fmt::format("{}{}{} is {}{}{}", path, path.empty() ? "" : ": ",
                              print(node.children[0], grammar), holds ? "true" : "false",
                              readings.empty() ? "" : ", with ", fmt::join(readings, ", ")));
  follow(node.children[holds ? 1 : 2], path, bounds, grammar, taken);
}

}  // namespace

FeatureBounds bounds_of(const Features& instance, const Grammar& grammar) {
  FeatureBounds bounds;
  for (const Symbol& symbol : grammar.symbols) {
    if (!symbol.is_feature() || symbol.scope != Scope::instance) continue;
    const double value = to_double(compile_expression({symbol.name, {}, {}})(instance));
    bounds[symbol.name] = {value, value};
  }
  return bounds;
}

Tree without_untaken_branches(Tree pipeline, const std::vector<FeatureBounds>& cases,
                              const Grammar& grammar) {
  prune(pipeline, root_place(grammar), cases, grammar);
  return pipeline;
}

std::vector<std::string> branches_taken(const Tree& pipeline, const Features& instance,
                                        const Grammar& grammar) {
  std::vector<std::string> taken;
  follow(pipeline, "", bounds_of(instance, grammar), grammar, taken);
  return taken;
}

}  // namespace drover::detail
