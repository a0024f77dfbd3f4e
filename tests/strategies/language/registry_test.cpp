#include "strategies/catalogue/registry.hpp"

#include "strategies/catalogue/catalogue.hpp"
#include "strategies/emit/fingerprint.hpp"
#include "tests/catch.hpp"
#include "tests/strategies/language/toy_grammar.hpp"

namespace drover::testing {
namespace {

/// The error for the toys' declarations after `change`.
template <class Change>
std::string error_after(Change change) {
  std::vector<Declaration> declarations = primitives::toy_declarations;
  change(declarations);
  return input_error_of([&] { make_grammar(registry_of(declarations).entries, Solver::kind); });
}

TEST_CASE("kinds, scopes and lists follow from the signature") {
  const std::vector<Parameter>& numbers = toy_grammar().find("toy_numbers")->parameters;
  CHECK(numbers[0].type == Type{"number", Scope::instance});
  CHECK(numbers[1].type == Type{"number", Scope::progress});
  CHECK(numbers[2].type == Type{"number", Scope::robot});
  CHECK(numbers[3].type == Type{"number", Scope::instance, true});
  CHECK(toy_grammar().find("toy_root")->kind == "solver");
  CHECK(toy_grammar().find("toy_root")->parameters[1].type == Type{"toy", Scope::instance, true});
}

TEST_CASE("a faulty declaration is refused with its header and the cause") {
  const std::string start = "toys/toy_numbers.hpp: in the declaration of 'toy_numbers': ";
  CHECK(error_after([](auto& all) { all[2].parameters.pop_back(); }) ==
        start + "the function has 4 parameters, the declaration 3");
  CHECK(error_after([](auto& all) { all.push_back(all[2]); }) == start + "that name is taken");
  CHECK(error_after([](auto& all) { all[2].parameters[1].name = "count"; }) ==
        start + "two parameters are named 'count'");
  CHECK(error_after([](auto& all) { all[2].parameters[0].name = "a */ b"; }) ==
        start + "'a */ b' is not a name of letters, digits and underscores");
  CHECK(error_after([](auto& all) { all[2].parameters[0].range.reset(); }) ==
        start + "'count' is a number in the signature; declare it with number(...)");
  CHECK(error_after([](auto& all) { all[2].parameters[1].range->low = 0; }) ==
        start + "'heat' has a logarithmic range that does not start above 0");
  CHECK(error_after([](auto& all) { all[1].name = "robots"; }).ends_with("that name is taken"));
  CHECK(error_after([](auto& all) { all[2].parameters[0].fallback = "12"; }) ==
        "toys/toy_numbers.hpp: in the default of 'count': 'count' takes a whole number from 0 to 9, not 12");
}

TEST_CASE("a default that needs itself is refused") {
  const std::string error = error_after([](auto& all) {
    all[0].kind = "toy";
    all[0].parameters[0].fallback = "toy_root()";
  });
  CHECK(error == "toys/toy_root.hpp: in the default of 'first': 'toy_root' needs a value for 'first'");
}

TEST_CASE("every primitive and parameter has help, and every built-in pipeline parses") {
  for (const Symbol& symbol : pipeline_grammar().symbols) {
    INFO(symbol.name);
    CHECK_FALSE(symbol.help.empty());
    for (const Parameter& parameter : symbol.parameters)
      CHECK(parameter.help.empty() != symbol.is_primitive());
  }
  for (const std::string& name : builtin_pipeline_names()) CHECK(builtin_pipeline(name));
  CHECK(builtin_pipeline("baseline"));
  CHECK(builtin_pipeline("champion"));
  CHECK_FALSE(builtin_pipeline("no such"));
  CHECK(catalogue_fingerprint().size() == 16);
}

}  // namespace
}  // namespace drover::testing
