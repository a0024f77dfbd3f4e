#include "evolve/cases/contest.hpp"
#include "evolve/cases/top_branches.hpp"
#include "strategies/language/parse.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

Problem toy_with_features() {
  Problem problem = toy::problem();
  std::vector<Features> cases(2);
  cases[0].robots = 80;
  cases[1].robots = 30;
  problem.opening_of = [cases](Tree& tree) -> Tree& { return detail::opening_of(tree, cases); };
  return problem;
}

Tree opening(const Problem& problem, Tree tree) { return problem.opening_of(tree); }

constexpr const char* framed = "if(robots > 90, recipe(copper(3), [stir(4)]), recipe())";

}  // namespace

TEST_CASE("A frame is the branches at the top of which the cases take one side") {
  const Problem problem = toy_with_features();
  const auto inside = [&](const std::string& text) { return opening(problem, toy::recipe(text)); };
  CHECK(inside(framed) == toy::recipe("recipe()"));
  CHECK(inside("if(robots > 20, if(robots < 25, recipe(), recipe(clay())), recipe())") ==
        toy::recipe("recipe(clay())"));
  for (const char* whole :
       {"if(robots > 55, recipe(clay()), recipe())", "if(budget < 1, recipe(clay()), recipe())",
        "recipe(if(robots > 90, clay(), tin()))"})
    CHECK(inside(whole) == toy::recipe(whole));
}

TEST_CASE(
    "The side for other boards comes through a run as it was, and the other is bred as if it were alone",
    "[long]") {
  const auto champion_from = [](const std::string& start) {
    const toy::Folder folder;
    RunOptions options = toy::options(folder, 4);
    options.starts = {toy::recipe(start)};
    toy::run(options, toy_with_features());
    return toy::recipe(toy::bytes_of(folder.path() / "champion.pipeline"));
  };
  Tree expected = toy::recipe(framed);
  expected.children[2] = champion_from("recipe()");
  CHECK(expected != toy::recipe(framed));
  CHECK(champion_from(framed) == expected);
}

TEST_CASE("The frame depends on the cases that a run chooses") {
  const Problem contest = contest_problem();
  const Tree pipeline = parse("if(robots < 57, pipeline(order = random()), pipeline())", *contest.grammar);
  CHECK(opening(contest, pipeline) == pipeline);
  ChosenCases cases;
  cases.narrowing.robots = {80};
  const Problem crowded = problem_for(cases);
  CHECK(opening(crowded, pipeline) == pipeline.children[2]);
}

}  // namespace drover
