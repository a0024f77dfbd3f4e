#pragma once

#include <any>
#include <functional>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "strategies/base/strategy.hpp"
#include "strategies/language/expressions.hpp"
#include "strategies/language/grammar.hpp"

namespace drover {

/// What a declaration says of one parameter. Its type comes from the primitive's signature.
struct ParameterDeclaration {
  std::string name;
  std::string help;
  std::string fallback;  ///< The default, as pipeline text.
  std::optional<Range> range{};
  std::optional<std::pair<int, int>> items{};  ///< The fewest and the most.
};

/// All that the catalogue knows of a primitive.
struct Declaration {
  /// A `Fixed` or a `Formula` for a number, a `Strategy` for a primitive, and `Values` for a list.
  using Value = std::any;
  using Values = std::vector<Value>;

  std::string name;
  std::string kind;
  std::string help;
  std::vector<ParameterDeclaration> parameters;
  std::vector<Type> signature;
  std::function<Value(const Values& arguments)> make;
};

namespace detail {

/// How a C++ parameter type reads in the language, and how its value is unpacked.
template <class Unsupported>
struct Argument {
  static_assert(sizeof(Unsupported) == 0,
                "A primitive takes a Number of any scope, strategies, and std::vector of "
                "Number or of a strategy.");
};

template <Scope scope>
struct Argument<Expression<scope>> {
  static Type type() { return {std::string(number_kind), scope}; }
  static Expression<scope> unpack(const Declaration::Value& value) {
    if (const auto* constant = std::any_cast<Fixed>(&value)) return *constant;
    return std::any_cast<const Formula&>(value);
  }
};

template <class Tag, class Signature>
struct Argument<Strategy<Tag, Signature>> {
  static Type type() { return {std::string(Tag::name)}; }
  static Strategy<Tag, Signature> unpack(const Declaration::Value& value) {
    return std::any_cast<const Strategy<Tag, Signature>&>(value);
  }
};

template <class Item>
struct Argument<std::vector<Item>> {
  static_assert(!std::is_constructible_v<Item, Fixed> || std::is_same_v<Item, Number>,
                "A list is chosen once per instance, so its numbers are of type Number.");

  static Type type() { return {Argument<Item>::type().kind, Scope::instance, true}; }
  static std::vector<Item> unpack(const Declaration::Value& value) {
    std::vector<Item> items;
    for (const auto& item : std::any_cast<const Declaration::Values&>(value)) {
      items.push_back(Argument<Item>::unpack(item));
    }
    return items;
  }
};

template <class Result, class... Parameters, std::size_t... index>
Result call(Result (*function)(Parameters...), [[maybe_unused]] const Declaration::Values& arguments,
            std::index_sequence<index...> /*indices*/) {
  return function(Argument<std::decay_t<Parameters>>::unpack(arguments[index])...);
}

}  // namespace detail

namespace primitives {

/// A parameter that takes a primitive.
inline ParameterDeclaration part(const char* name, const char* help, const char* fallback) {
  return {name, help, fallback};
}

inline ParameterDeclaration number(const char* name, const char* help, const char* fallback, Range range) {
  return {name, help, fallback, range};
}

/// A list of primitives.
inline ParameterDeclaration list(const char* name, const char* help, const char* fallback, int fewest,
                                 int most) {
  return {name, help, fallback, std::nullopt, std::pair(fewest, most)};
}

/// A list of numbers, each within `range`.
inline ParameterDeclaration list(const char* name, const char* help, const char* fallback, int fewest,
                                 int most, Range range) {
  return {name, help, fallback, range, std::pair(fewest, most)};
}

/// `name` is that of `function`, which is how a submission calls it. `parameters` are in its order.
template <class Tag, class Signature, class... Parameters>
Declaration declare(const char* name, Strategy<Tag, Signature> (*function)(Parameters...), const char* help,
                    std::vector<ParameterDeclaration> parameters = {}) {
  return {name,
          std::string(Tag::name),
          help,
          std::move(parameters),
          {drover::detail::Argument<std::decay_t<Parameters>>::type()...},
          [function](const Declaration::Values& arguments) -> Declaration::Value {
            return drover::detail::call(function, arguments, std::index_sequence_for<Parameters...>{});
          }};
}

}  // namespace primitives
}  // namespace drover
