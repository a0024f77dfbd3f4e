#include "strategies/language/changes.hpp"

#include "tests/catch.hpp"
#include "tests/strategies/language/random_pipelines.hpp"
#include "tests/strategies/language/toy_grammar.hpp"

namespace drover::testing {
namespace {

std::vector<Change> changes(const char* before, const char* after) {
  return changes_between(parse(before, toy_grammar()), parse(after, toy_grammar()), toy_grammar());
}

TEST_CASE("changes name the smallest parts that differ") {
  CHECK(changes("toy_root(toy_numbers(1, key = rim + 1))", "toy_root(toy_numbers(3, key = rim + 2))") ==
        std::vector<Change>{{"first.key", "toy_numbers.key", "rim + 1", "rim + 2"},
                            {"first.count", "toy_numbers.count", "1", "3"}});
  CHECK(changes("toy_root(rest = [if(robots < 9, toy_leaf, toy_leaf)])",
                "toy_root(rest = [if(robots < 9, toy_leaf, toy_numbers(4))])") ==
        std::vector<Change>{{"rest[0].else", "rest[0].else", "toy_leaf()", "toy_numbers(count = 4)"}});
}

TEST_CASE("a formula that has only drifted does not hide a greater change") {
  const std::vector<Change> found =
      changes("toy_root(toy_numbers(1, key = rim + 10))", "toy_root(toy_numbers(3, key = rim + 11))");
  REQUIRE(found.size() == 2);
  CHECK(found[0].path == "first.count");
}

TEST_CASE("an item that joins or leaves a list is one change") {
  const char* shorter = "toy_root(rest = [toy_leaf, toy_leaf])";
  const char* longer = "toy_root(rest = [toy_leaf, toy_numbers, toy_leaf])";
  CHECK(changes(shorter, longer) == std::vector<Change>{{"rest[1]", "rest[1]", "", "toy_numbers()"}});
  CHECK(changes(longer, shorter) == std::vector<Change>{{"rest[1]", "rest[1]", "toy_numbers()", ""}});
}

TEST_CASE("only equal pipelines have no changes") {
  RandomPipelines pipelines(toy_grammar(), 5, 15);
  for (int i = 0; i < 300; ++i) {
    const Tree before = pipelines.draw(3);
    const Tree after = pipelines.draw(3);
    REQUIRE(changes_between(before, after, toy_grammar()).empty() == (before == after));
    REQUIRE(changes_between(before, before, toy_grammar()).empty());
  }
}

}  // namespace
}  // namespace drover::testing
