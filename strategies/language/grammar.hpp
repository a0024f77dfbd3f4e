#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "strategies/base/features.hpp"
#include "strategies/base/range.hpp"
#include "strategies/language/tree.hpp"

namespace drover {

inline constexpr std::string_view number_kind = "number";
inline constexpr std::string_view condition_kind = "condition";

/// The values of a number that make sense. Unlike a primitive's `Range`, it holds numbers of any size.
struct Domain {
  Domain() = default;
  Domain(double from, double to, Scale scale = Scale::linear)
      : low(from), high(to), is_logarithmic(scale == Scale::logarithmic), is_whole(scale == Scale::integer) {}
  Domain(const Range& range)  // NOLINT(google-explicit-constructor)
      : Domain(to_double(range.low), to_double(range.high), range.scale) {}

  double low = 0;
  double high = 0;
  bool is_logarithmic = false;
  bool is_whole = false;
};

/// The usual values of features, by name.
using FeatureRanges = std::map<std::string, Domain>;

/// What may stand in one place of a tree.
struct Type {
  std::string kind;               ///< `number_kind`, `condition_kind`, or a kind of primitive.
  Scope scope = Scope::instance;  ///< Of a number or condition: the features that it may read.
  bool is_list = false;           ///< A list of `kind`.

  bool operator==(const Type&) const = default;
};

/// Whether `type` is a single number or condition, rather than a primitive or a list.
inline bool is_expression(const Type& type) {
  return !type.is_list && (type.kind == number_kind || type.kind == condition_kind);
}

struct Parameter {
  std::string name;
  std::string help;
  Type type;     ///< An operator's operands take the scope of the operator's place instead of this one.
  Domain range;  ///< Of a number, or of the items of a list of numbers.
  int fewest_items = 0;
  int most_items = 0;
  Tree fallback;  ///< The default, complete down to its leaves.
};

/// A primitive, an operator (`+`, `min`, `<`) or a feature (a number without parameters).
struct Symbol {
  std::string name;
  std::string kind;
  std::string help;
  std::vector<Parameter> parameters;
  Scope scope = Scope::instance;  ///< Of a feature or operator: the narrowest scope that has it.
  Domain range;  ///< Of a feature: its usual values, for drawing thresholds; one if it is constant.
  std::function<double(double, double)> apply{};  ///< Of an operator: its value, or 1 or 0 for a condition.

  bool is_primitive() const { return !is_expression({kind}); }

  bool is_feature() const { return kind == number_kind && parameters.empty(); }

  /// Of a primitive: a call that gives no argument.
  Tree with_defaults() const {
    Tree call{name, {}, {}};
    for (const Parameter& parameter : parameters) call.children.push_back(parameter.fallback);
    return call;
  }
};

/// What a search needs to know of a scope.
struct ScopeRules {
  /// Whether a number here is a key that tells items apart. Then a constant is of no use, and a formula can
  /// serve any parameter of the scope.
  bool ranks = false;
  std::string ramp{};  ///< The operator that goes from one value to another here, if there is one.

  /// How far a new term may spread a formula's values and still be a small change; for a key, as a share of
  /// their spread. Where it is 0, the number's own range says how far.
  double nudge = 0;

  /// Whether only differences on one instance matter, so that a constant adds nothing.
  bool compares = false;

  /// Whether there is nothing to read here, so that neither branches nor operators may stand here.
  bool is_literal = false;
};

/// Everything that trees are made of, apart from constants, lists and branches. A branch may stand for
/// any type; its condition has the scope of its place.
struct Grammar {
  std::string root_kind;
  std::vector<Symbol> symbols;
  std::map<Scope, ScopeRules> scopes{{Scope::progress, {.ramp = "cool"}},
                                     {Scope::robot, {.ranks = true, .nudge = 0.15, .compares = true}},
                                     {Scope::turn, {.ramp = "cool"}},
                                     {Scope::schedule, {.nudge = 1.8, .compares = true}},
                                     {Scope::trial, {.nudge = 1.8, .compares = true}},
                                     {Scope::edge, {.nudge = 0.04}}};

  /// Pairs of kinds in which a new primitive of the first may pay only with a new one of the second.
  std::vector<std::pair<std::string, std::string>> partners{};

  int decimals = 4;          ///< The most that a constant may have.
  double largest = 100'000;  ///< Of a constant, either way.

  ScopeRules rules_of(Scope scope) const {
    const auto found = scopes.find(scope);
    return found == scopes.end() ? ScopeRules{} : found->second;
  }

  const Symbol* find(std::string_view name) const {
    const auto found = std::find_if(symbols.begin(), symbols.end(),
                                    [name](const Symbol& symbol) { return symbol.name == name; });
    return found == symbols.end() ? nullptr : &*found;
  }
};

}  // namespace drover
