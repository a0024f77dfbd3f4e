#include "evolve/cases/starts.hpp"

#include "evolve/cases/contest.hpp"
#include "evolve/store/run_view.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

/// The toy's budgets go from 0.1 to 1.6.
Problem toy_with_two_sides() {
  Problem problem = toy::problem();
  problem.default_starts = {toy::recipe("if(budget < 1, recipe(clay()), recipe(copper(3)))")};
  return problem;
}

Tree candidate_of(const toy::Folder& folder, CandidateId id) {
  return toy::recipe(RunView(folder.path()).candidate(id).value().pipeline);
}

}  // namespace

TEST_CASE("A built-in start enters as its side for the run's budget, and keeps its other branches") {
  Problem problem = toy::problem();
  problem.default_starts = {
      toy::recipe("if(robots > 90, recipe(), if(budget < 1, recipe(clay()), recipe(copper(3))))")};
  const std::vector<Tree> given = GENERATE(false, true) ? problem.default_starts : std::vector<Tree>{};
  const auto start_at = [&](std::int64_t work) {
    return detail::starts_for(problem, *problem.grammar, work, given).at(0);
  };
  CHECK(start_at(999) == toy::recipe("if(robots > 90, recipe(), recipe(clay()))"));
  CHECK(start_at(1000) == toy::recipe("if(robots > 90, recipe(), recipe(copper(3)))"));
}

TEST_CASE("A user's own start keeps its branch on the budget") {
  const Problem problem = toy_with_two_sides();
  const std::vector<Tree> own{toy::recipe("if(budget < 1, recipe(clay()), recipe())")};
  CHECK(detail::starts_for(problem, *problem.grammar, 100, own) == own);
}

TEST_CASE("The champion, given as a start, loses a side that has a barred primitive") {
  const Problem contest = contest_problem();
  const Tree& champion = contest.default_starts.front();
  const Freedom freedom(*contest.grammar, {"walls"}, {"by_heading"});
  CHECK(detail::starts_for(contest, freedom, contest.most_work, {champion}).at(0) ==
        detail::built_in_at(contest.most_work, champion.children.at(2)));
}

TEST_CASE(
    "When a run's budget rises, the built-in start's side for the new one joins, and is the rival of the "
    "test") {
  struct Stopper : RunObserver {
    bool on_progress(const Progress& /*progress*/) override { return false; }
  } stopper;
  const toy::Folder folder;
  const Problem problem = toy_with_two_sides();
  toy::run({.folder = folder.path(), .deadline = RunOptions::Clock::now() + std::chrono::milliseconds(1)},
           problem);
  CHECK(candidate_of(folder, 1) == toy::recipe("recipe(clay())"));
  const std::int64_t known = RunView(folder.path()).candidate_count();
  toy::ShuffledEvaluator evaluator(problem.measure, 1);
  evolve(problem, evaluator, {.folder = folder.path()}, stopper);
  CHECK(candidate_of(folder, known + 1) == toy::recipe("recipe(copper(3))"));
  toy::run({.folder = folder.path(), .generations = 2}, problem);
  const RunView run(folder.path());
  CHECK(run.test_figure(run.champion().value().id, known + 1));
}

}  // namespace drover
