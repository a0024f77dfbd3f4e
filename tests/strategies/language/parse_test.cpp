#include "strategies/language/parse.hpp"

#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/strategies/language/random_pipelines.hpp"
#include "tests/strategies/language/toy_grammar.hpp"

namespace drover::testing {
namespace {

Tree toy(const std::string& text) { return parse(text, toy_grammar(), "my.pipeline"); }

std::string error_of(const std::string& text) {
  return input_error_of([&] { toy(text); });
}

Tree with_key(const std::string& key) { return toy("toy_root(toy_numbers(key = " + key + "))"); }

std::string reprinted(const std::string& key) {
  return print(with_key(key).children[0].children[2], toy_grammar());
}

Fixed value_of(const std::string& key) { return Fixed::from_raw(toy_values(with_key(key))[2]); }

std::string repeated(const std::string& text, int times) {
  std::string result;
  for (int i = 0; i < times; ++i) result += text;
  return result;
}

TEST_CASE("printing spells out every default") {
  CHECK(
      print(toy("toy_root"), toy_grammar()) ==
      "toy_root(first = toy_numbers(count = 2, heat = cool(1, 0.2), key = distance, runs = [3]), rest = [])");
}

TEST_CASE("arguments may be named or positional, between comments and any white space") {
  const Tree tree = toy("toy_root(toy_numbers(4, 0.5), [toy_leaf()])");
  CHECK(toy("toy_root(rest = [toy_leaf,], first = toy_numbers(4.0, heat = .50))") == tree);
  CHECK(
      toy("# \xE6\xB3\xA8 )\r\nversion 1\r\n\ttoy_root(  # \"\r\n toy_numbers(4,0.5),\n\n[toy_leaf()],)#") ==
      tree);
}

TEST_CASE("expressions are printed with just the parentheses that they need") {
  for (const char* text : {"1 + 2 * 3", "(1 + 2) * 3", "1 - 2 - 3", "1 - (2 - 3)", "1 + (2 + 3)",
                           "1 / (2 * 3)", "-3", "-(3)", "-(-3)", "-(-rim)", "-rim * 2", "-(rim * 2)",
                           "1 - -0.0001", "if(rim + 1 < 2 * rim, min(1, 2), abs(spent))"}) {
    CHECK(reprinted(text) == text);
  }
  CHECK(reprinted("((1)) + (2 * 3)") == "1 + 2 * 3");
}

TEST_CASE("expressions have the values of arithmetic") {
  CHECK(value_of("10 - 4 - 3 + 2 * distance / 4") == Fixed(6.5));
  CHECK(value_of("-distance + abs(-2) + min(1, 2) * max(3, 4)") == -1);
  CHECK(value_of("cool(1, 0.2)") == Fixed(0.8));
  CHECK(value_of("if(distance > 7, 1, 2) + if(distance < 8, 10, 20)") == 12);
  CHECK(value_of("5 / 0") == 5);
  CHECK(value_of("100000 * 100000") == 100000);
}

TEST_CASE("an expression's result is clamped to its parameter's range") {
  CHECK(toy_values(toy("toy_root(toy_numbers(robots * 50, 0 - 1, 0, [if(1 < 2, -7, 0), 2 + 2]))")) ==
        std::vector{90000, 100, 0, -50000, 40000});
}

TEST_CASE("a branch chooses between primitives and between lists") {
  CHECK(toy_values(toy("toy_root(if(robots < 2, toy_leaf, toy_numbers), if(robots > 2, [], [toy_leaf]))")) ==
        std::vector{-1, -1});
}

TEST_CASE("random pipelines round-trip in every form") {
  RandomPipelines pipelines(toy_grammar(), 1, 15);
  for (int i = 0; i < 500; ++i) {
    const Tree tree = pipelines.draw(6);
    const std::string text = print(tree, toy_grammar());
    INFO(text);
    REQUIRE_FALSE(find_fault(tree, toy_grammar()));
    REQUIRE(toy(text) == tree);
    REQUIRE(toy(print_briefly(tree, toy_grammar())) == tree);
    REQUIRE(toy(pretty(tree, toy_grammar(), 30)) == tree);
    REQUIRE(toy(pipeline_file_text(tree, toy_grammar(), "a\nversion 9\rtoy_leaf(\r\n")) == tree);
  }
}

TEST_CASE("errors give line, column, cause and the nearest valid name") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"toy_root(\n  toy_laef())", "2:3: unknown toy 'toy_laef'; did you mean 'toy_leaf'?"},
      {"toy_root(x)", "1:10: unknown toy 'x'; did you mean 'toy_leaf'? Valid here: toy_leaf, toy_numbers"},
      {"toy_root(frist = toy_leaf)", "1:10: 'toy_root' has no parameter 'frist'; did you mean 'first'?"},
      {"toy_root(toy_numbers(robot))", "1:22: unknown number 'robot'; did you mean 'robots'?"},
      {"toy_root(toy_numbers(10))", "1:22: 'count' takes a whole number from 0 to 9, not 10"},
      {"toy_root(toy_numbers(1.5))", "1:22: 'count' takes a whole number from 0 to 9, not 1.5"},
      {"toy_root(toy_numbers(runs = [6]))", "1:30: 'runs' takes a number from -5 to 5, not 6"},
      {"toy_root(toy_numbers(runs = []))", "1:29: 'runs' takes 1 to 2 items, not 0"},
      {"toy_root(toy_numbers(1 + rim))",
       "1:26: 'rim' depends on the robot, but here only the instance is known"},
      {"toy_root(if(spent < 1, toy_leaf, toy_leaf))",
       "1:13: 'spent' depends on the stage's progress, but here only the instance is known"},
      {"toy_root(if(robots, toy_leaf, toy_leaf))", "1:13: expected a condition, not the number 'robots'"},
      {"toy_root(if(1 < 2, toy_leaf))", "1:10: 'if' takes a condition and two alternatives"},
      {"toy_root(toy_numbers(min(1)))", "1:22: 'min' needs a value for 'b'"},
      {"toy_root(rest = toy_leaf)",
       "1:17: 'rest' takes a list of toys, not the toy 'toy_leaf'; put it in [ ]"},
      {"toy_root(rest = [1])", "1:18: each item of 'rest' is a toy, not a number"},
      {"toy_leaf()", "1:1: expected a solver, not the toy 'toy_leaf'"},
      {"toy_root(toy_leaf(1))", "1:19: 'toy_leaf' takes 0 arguments"},
      {"toy_root(toy_leaf, first = toy_leaf)", "1:20: 'first' is given twice"},
      {"toy_root(rest = [], toy_leaf)", "1:21: an argument without a name cannot follow a named one"},
      {"toy_root(toy_leaf\n\n", "1:18: expected ',' or ')', but the text ends"},
      {"toy_root() x", "1:12: expected the end of the pipeline, but found 'x'"},
      {"# nothing", "1:1: expected a name, a number or a list, but the text ends"},
      {"toy_root(;)", "1:10: unexpected character ';'"},
      {"version x", "1:9: expected a version number, but found 'x'"},
      {"version 2 @",
       "1:9: written in version 2 of the pipeline language, but this drover reads up to version 1; "
       "use a newer drover"}};
  for (const auto& [text, message] : cases) CHECK(error_of(text) == "my.pipeline:" + message);
}

TEST_CASE("numbers may be written as in other languages") {
  const std::vector<std::pair<std::string, std::string>> spellings{
      {"1e-3", "0.001"},
      {"1E3", "1000"},
      {"2.5e+2", "250"},
      {".5", "0.5"},
      {"5.", "5"},
      {"5.e1", "50"},
      {"+7", "7"},
      {"-.5E-3", "-0.0005"},
      {"1200e-6", "0.0012"},
      {"0.000001e11", "100000"},
      {"1.500000", "1.5"},
      {"0e99999999999999999999", "0"},
      {"1e1-2e-1+side-1", "10 - 0.2 + side - 1"}};
  for (const auto& [text, plain] : spellings) CHECK(with_key(text) == with_key(plain));
}

TEST_CASE("a number that is malformed, too fine or too large is refused with the cause") {
  const auto is_refused = [](const std::string& text, const std::string& cause) {
    CHECK(error_of(text) == "my.pipeline:1:1: '" + text + "' " + cause);
  };
  for (const char* text : {".", "1e", "1e-", "1e+x", ".e1", "1.2.3", "1e2.5", "1e2e3", "0x10", "1f"})
    is_refused(text, "is not a number; write one as 12, 0.25 or 1e-3");
  for (const char* text : {"0.00001", "1e-5", "1.2345e-1", "1e-99999999999999999999"})
    is_refused(text, "has more than four decimals; every number is a multiple of 0.0001");
  for (const char* text : {"100000.0001", "1e6", "99999999999999999999999", "1e99999999999999999999"})
    is_refused(text, "is over 100000, the largest number");
}

TEST_CASE("text beyond the limits is refused, and text at them is read back") {
  for (const std::string& text : {repeated("(", 100'000), repeated("[", 100'000), repeated("-", 100'000),
                                  repeated("abs(", 100'000), repeated("1 + ", 100'000)}) {
    CHECK(error_of(text).ends_with("nested deeper than the limit of 64 levels"));
  }
  CHECK(error_of("[" + repeated("1, ", max_tree_nodes)).ends_with("larger than the limit of 5000 nodes"));
  CHECK(error_of(repeated(" ", max_pipeline_bytes + 1)).ends_with("limit of 1 MiB for a pipeline"));

  const Tree deepest = with_key(repeated("-", max_tree_depth - 3) + "rim");
  CHECK(toy(print(deepest, toy_grammar())) == deepest);
}

TEST_CASE("the type check finds faults in trees that no parser made") {
  Tree tree = toy("toy_root");
  tree.children[0].children[0].value = 11;
  CHECK(find_fault(tree, toy_grammar()) == "'count' takes a whole number from 0 to 9, not 11");
  tree.children.pop_back();
  CHECK(find_fault(tree, toy_grammar()) == "'toy_root' takes 2 arguments");
}

}  // namespace
}  // namespace drover::testing
