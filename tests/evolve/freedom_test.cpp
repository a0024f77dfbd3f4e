#include "evolve/variation/freedom.hpp"

#include "core/input_error.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/cases/starts.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/variation/breeder.hpp"
#include "strategies/language/parse.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

using Words = std::vector<std::string>;

/// All that a run measures, whether or not it keeps them.
std::vector<Tree> candidates_of(const RunOptions& options) {
  std::vector<Tree> trees;
  Problem problem = toy::problem();
  problem.measure = [&, cook = problem.measure](const Job& job) {
    trees.push_back(toy::recipe(job.pipeline));
    return cook(job);
  };
  toy::run(options, problem);
  return trees;
}

bool same_outline(const Tree& a, const Tree& b) {
  return detail::same_shape(a, b) &&
         std::equal(a.children.begin(), a.children.end(), b.children.begin(), same_outline);
}

template <class Action>
std::string refusal_of(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

}  // namespace

TEST_CASE("With --vary nothing else moves") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 4);
  const Tree start = toy::recipe("recipe(tin(), [rest(), stir(5)], order = 3 * rim)");
  options.starts = {start};
  options.vary = {"pot"};
  for (Tree tree : candidates_of(options)) {
    tree.children.at(0) = start.children[0];
    REQUIRE(tree == start);
  }
  CHECK(RunView(folder.path()).test_figure()->scores.gain().low > 0.1);
}

TEST_CASE("With --vary constants every candidate has the shape of the start", "[long]") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 4);
  options.starts = {toy::recipe("recipe(copper(2), [rest(), stir(5)])")};
  options.vary = {"constants"};
  for (const Tree& tree : candidates_of(options)) REQUIRE(same_outline(tree, options.starts[0]));
  CHECK(RunView(folder.path()).test_figure()->scores.gain().low > 0.02);
}

TEST_CASE("A default start whose first side has a barred primitive is admitted as its other side") {
  const Problem contest = contest_problem();
  const Tree& champion = contest.default_starts.front();
  const Freedom freedom(*contest.grammar, {"walls"}, {"by_heading"});
  CHECK(freedom.admitted(contest.default_starts, true).front() == champion.children.at(2));
}

TEST_CASE("With --fine probes stay nearer to the start, and a run without it refuses the option") {
  const auto mean_move = [](const toy::Folder& folder, bool is_fine) {
    RunOptions options = toy::options(folder, 1);
    options.starts = {toy::recipe("recipe(steps = [stir(2)])")};
    options.vary = {"constants"};
    options.is_fine = is_fine;
    Sample distance;
    for (const Tree& tree : candidates_of(options)) {
      for (const Tree& spice : tree.children[2].children) distance.add(std::abs(spice.value - 0.4));
    }
    return distance.mean();
  };
  const toy::Folder plain;
  CHECK(3 * mean_move(toy::Folder(), true) < 2 * mean_move(plain, false));
  CHECK_THAT(refusal_of([&] { mean_move(plain, true); }), Catch::Contains("no --fine"));
}

TEST_CASE("With --without no candidate has the primitive, not even as a start or a default", "[long]") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 2);
  options.from_scratch = GENERATE(false, true);
  options.without = {"tin", "stir"};
  const std::vector<Tree> candidates = candidates_of(options);
  CHECK(candidates.size() > 16);
  for (const Tree& tree : candidates) {
    const std::set<std::string> names = detail::primitives_in(tree, *toy::problem().grammar);
    REQUIRE((!names.contains("tin") && !names.contains("stir")));
  }
}

TEST_CASE("Each kind of the contest can vary alone, and each primitive can be done without", "[long]") {
  const Problem problem = contest_problem();
  const Grammar& grammar = *problem.grammar;
  Random random(3);
  const auto breeds = [&](const Freedom& freedom) {
    const Tree start = detail::starts_for(problem, freedom, problem.most_work).at(0);
    int changed = 0;
    for (int round = 0; round < 4; ++round) {
      const Tree child = breed(start, start, freedom, random).tree;
      REQUIRE(freedom.permits(start, child));
      changed += child != start ? 1 : 0;
    }
    return changed > 0;
  };
  for (const std::string& part : variable_parts(grammar)) CHECK(breeds({grammar, {part}, {}}));
  for (const Symbol& symbol : grammar.symbols) {
    if (symbol.is_primitive()) CHECK(breeds({grammar, {}, {symbol.name}}));
  }
}

TEST_CASE("A barred primitive gives way to its own part, to nothing in a list, or to a default") {
  const Grammar& grammar = *contest_problem().grammar;
  const Freedom freedom(grammar, {}, {"search", "trim", "reinforce", "spiral"});
  const Tree start =
      parse("pipeline(schedule = search(staircase()), router = reinforce(), improve = [trim()])", grammar);
  CHECK(freedom.admitted({start}).at(0) == parse("pipeline(schedule = staircase(), improve = [])", grammar));
  CHECK(freedom.grammar().find("symmetries")->with_defaults().children[0].children.size() == 1);
}

TEST_CASE("Words for --vary and --without are read as people type them, or get the nearest valid one") {
  const Problem problem = contest_problem();
  const Grammar& grammar = *problem.grammar;
  const Freedom typed(grammar, {"Wall", "groups", "groupings", "constant"}, {"Search()", "runs"});
  CHECK(typed.vary() == Words{"constants", "grouping", "walls"});
  CHECK(typed.without() == Words{"runs", "search"});
  const auto refusal = [&](const Words& vary, const Words& without, const std::vector<Tree>& starts) {
    return refusal_of([&] { Freedom(grammar, vary, without).admitted(starts); });
  };
  const std::vector<Tree>& starts = problem.default_starts;
  CHECK(refusal({"shedule"}, {}, starts).find("did you mean 'schedule'") != std::string::npos);
  CHECK(refusal({"funnels"}, {}, starts).find("nothing to vary") != std::string::npos);
  CHECK(refusal({"reroute.growht"}, {}, starts).find("did you mean 'growth'") != std::string::npos);
  CHECK(Freedom(grammar, {"Reroute.Growth", "fit()"}, {}).vary() == Words{"fit", "reroute.growth"});
  CHECK(refusal({}, {"kmean5"}, starts).find("did you mean 'kmeans'") != std::string::npos);
  CHECK(refusal({}, {"pipeline", "knockout"}, starts).find("no pipeline") != std::string::npos);
  CHECK(refusal({"order"}, {"by", "random"}, starts).find("nothing to vary") != std::string::npos);
  CHECK(refusal({"picker"}, {}, {parse("pipeline(improve = [])", grammar)}).find("nothing to vary") !=
        std::string::npos);
  CHECK(refusal({"walls"}, {"search"}, starts).find("keeps as it is") != std::string::npos);
  CHECK(refusal({"walls"}, {}, {}).find("there are none") != std::string::npos);
}

TEST_CASE("--vary takes a primitive, or one of its parameters", "[long]") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 3);
  const Tree start = toy::recipe("recipe(copper(2), [stir(9)])");
  options.starts = {start};
  options.vary = {GENERATE("stir", "stir.speed")};
  for (Tree tree : candidates_of(options)) {
    tree.children.at(1).children.at(0).children.at(0) = detail::constant(9);
    REQUIRE(tree == start);
  }
  CHECK(RunView(folder.path()).test_figure()->scores.gain().low > 0.02);
}

}  // namespace drover
