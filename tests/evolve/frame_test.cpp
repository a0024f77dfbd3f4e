#include "evolve/search/frame.hpp"

#include "evolve/cases/contest.hpp"
#include "strategies/language/parse.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

Problem toy_with_features() {
  Problem problem = toy::problem();
  problem.features_of = [](std::uint64_t seed) {
    Features features;
    features.robots = seed % 2 == 0 ? 80 : 30;
    return features;
  };
  return problem;
}

constexpr const char* framed = "if(robots > 90, recipe(copper(3), [stir(4)]), recipe())";

}  // namespace

TEST_CASE("A frame is the branches at the top of which the cases take one side") {
  const Problem problem = toy_with_features();
  const detail::Frame frame(problem);
  const auto inside = [&](const std::string& text) { return frame.inside(toy::recipe(text)); };
  CHECK(inside(framed) == toy::recipe("recipe()"));
  CHECK(inside("if(robots > 20, if(robots < 25, recipe(), recipe(clay())), recipe())") ==
        toy::recipe("recipe(clay())"));
  for (const char* whole :
       {"if(robots > 55, recipe(clay()), recipe())", "if(budget < 1, recipe(clay()), recipe())",
        "recipe(if(robots > 90, clay(), tin()))"})
    CHECK(inside(whole) == toy::recipe(whole));
}

TEST_CASE("Refilling a frame adds no branch that the cases do not take") {
  const Problem problem = toy_with_features();
  const Tree part = toy::recipe("if(robots < 5, recipe(), recipe(clay()))");
  CHECK(detail::Frame(problem).refilled(toy::recipe(framed), part) ==
        toy::recipe("if(robots > 90, recipe(copper(3), [stir(4)]), recipe(clay()))"));
}

TEST_CASE(
    "The side for other boards comes through a run as it was, and the other is bred as if it were alone") {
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

TEST_CASE("A run that was tuning its frame resumes") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 2);
  options.starts = {toy::recipe(framed)};
  options.vary = {"constants"};
  toy::run(options);
  const auto champion = [&] { return toy::recipe(toy::bytes_of(folder.path() / "champion.pipeline")); };
  const Tree before = champion();
  options.generations = 6;
  toy::run(options, toy_with_features());
  CHECK(champion().children[2] != before.children[2]);
}

TEST_CASE("The frame depends on the cases that a run chooses") {
  const Problem contest = contest_problem();
  const Tree pipeline = parse("if(robots < 57, pipeline(order = random()), pipeline())", *contest.grammar);
  CHECK(detail::Frame(contest).inside(pipeline) == pipeline);
  ChosenCases cases;
  cases.narrowing.robots = {80};
  const Problem crowded = problem_for(cases);
  CHECK(detail::Frame(crowded).inside(pipeline) == pipeline.children[2]);
}

}  // namespace drover
