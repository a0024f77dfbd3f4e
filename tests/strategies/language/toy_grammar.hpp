#pragma once

#include <string>
#include <vector>

#include "core/input_error.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "strategies/catalogue/registry.hpp"
#include "strategies/language/parse.hpp"
#include "tests/strategies/language/toy_primitives.hpp"

namespace drover::primitives {

inline const std::vector<Declaration> toy_declarations{
    declare("toy_root", toy_root, "The root.",
            {part("first", "A part.", "toy_numbers(count = 2)"), list("rest", "More parts.", "[]", 0, 3)}),
    declare("toy_leaf", toy_leaf, "No parameters."),
    declare("toy_numbers", toy_numbers, "Numbers of each scope.",
            {number("count", "Whole.", "1", {0, 9, Scale::integer}),
             number("heat", "Logarithmic.", "cool(1, 0.2)", {0.01, 5, Scale::logarithmic}),
             number("key", "Any.", "distance", {-100000, 100000}),
             list("runs", "A list.", "[3]", 1, 2, {-5, 5})})};

}  // namespace drover::primitives

namespace drover::testing {

inline Registry registry_of(const std::vector<Declaration>& declarations) {
  Registry result;
  for (const Declaration& declaration : declarations) {
    result.entries.push_back({&declaration, "toys/" + declaration.name + ".hpp"});
  }
  return result;
}

inline const Grammar& toy_grammar() {
  static const Grammar grammar =
      make_grammar(registry_of(primitives::toy_declarations).entries, Solver::kind);
  return grammar;
}

/// The raw numbers that the toys see, for an instance of one robot.
inline std::vector<int> toy_values(const Tree& pipeline) {
  const Instance instance{Walls(), {{cell_at(1, 2), cell_at(5, 9)}}};
  Context context(instance, Budget::of_work(1), 1);
  return detail::interpret(pipeline, toy_grammar(), registry_of(primitives::toy_declarations), context)
      .groups;
}

/// The message of the InputError that `action` throws.
template <class Action>
std::string input_error_of(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace drover::testing
