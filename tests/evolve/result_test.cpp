#include <algorithm>
#include <fstream>

#include "evolve/store/run_store.hpp"
#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

constexpr std::int64_t contest_budget = 40'000;
const std::string whole_start = "if(budget < 20, recipe(tin()), recipe(lined(tin())))";

/// Whatever is bred gains at a small budget, and has `excess` added to its score at the contest's.
Problem toy_with_excess(int excess) {
  Problem problem = toy::problem();
  problem.most_work = contest_budget;
  problem.default_starts = {toy::recipe(whole_start)};
  problem.measure = [excess, cook = problem.measure](const Job& job) {
    Result result = cook(job);
    const Tree tree = toy::recipe(job.pipeline);
    const bool is_start = tree == toy::recipe(whole_start) || tree == toy::recipe(whole_start).children[2];
    if (job.request.work == contest_budget && !is_start) result.score += excess;
    return result;
  };
  return problem;
}

/// drover chooses the budget. The count of generations ends the call long before its time.
RunOptions short_call(const toy::Folder& folder, int generations) {
  return {.folder = folder.path(),
          .deadline = RunOptions::Clock::now() + std::chrono::seconds(100),
          .generations = generations,
          .population = 8};
}

std::string canonical(const std::string& text) { return print(toy::recipe(text), *toy::problem().grammar); }

std::string result_in(const toy::Folder& folder) {
  Tree tree = toy::recipe(toy::bytes_of(folder.path() / champion_file_name));
  CHECK(tree == toy::recipe(RunView(folder.path()).result()->pipeline));
  return print(tree, *toy::problem().grammar);
}

}  // namespace

TEST_CASE("A champion of a reduced budget becomes the result only by winning at the contest's") {
  const int excess = GENERATE(0, 20'000);
  const toy::Folder folder;
  const std::vector<Request> measured = toy::run(short_call(folder, 2), toy_with_excess(excess));
  const RunView run(folder.path());
  REQUIRE(run.champion()->origin != "start");
  CHECK(result_in(folder) == canonical(excess == 0 ? run.champion()->pipeline : whole_start));
  const auto is_playoff = [](const Request& request) { return request.work == contest_budget; };
  CHECK(std::count_if(measured.begin(), measured.end(), is_playoff) >= 12);
  for (const Request& request : measured)
    REQUIRE_FALSE((is_playoff(request) && ChosenCases{}.is_test_case(request.seed)));
}

TEST_CASE("With time for fewer than six pairs, the result stands") {
  const toy::Folder folder;
  Problem problem = toy_with_excess(0);
  problem.most_work = 3'000'000;
  for (const Request& request : toy::run(short_call(folder, 2), problem))
    REQUIRE(request.work < problem.most_work);
  REQUIRE(RunView(folder.path()).champion()->origin != "start");
  CHECK(result_in(folder) == canonical(whole_start));
}

TEST_CASE("When the budget rises to the full one, it is the result that must be beaten") {
  const toy::Folder folder;
  const Problem problem = toy_with_excess(20'000);
  toy::run(short_call(folder, 2), problem);
  RunOptions night = short_call(folder, 3);
  night.deadline = RunOptions::Clock::now() + std::chrono::hours(8);
  toy::run(night, problem);
  REQUIRE(RunView(folder.path()).era().work == contest_budget);
  CHECK(result_in(folder) == canonical(whole_start));
}

TEST_CASE("With a given budget each new champion is the result, and the first line names the budget") {
  const toy::Folder folder;
  const Problem problem = toy_with_excess(20'000);
  toy::run(toy::options(folder, 0), problem);
  CHECK(result_in(folder) == canonical(whole_start));
  toy::run(toy::options(folder, 2), problem);
  CHECK(result_in(folder) == canonical(RunView(folder.path()).champion()->pipeline));
  const std::string submission = toy::bytes_of(folder.path() / submission_file_name);
  CHECK(submission.find("--work 1600") < submission.find('\n'));
}

TEST_CASE("A short run from before there were results gets the whole start back when it is resumed") {
  const toy::Folder folder;
  const Problem problem = toy_with_excess(20'000);
  toy::run(short_call(folder, 2), problem);
  toy::tamper(
      folder.path(),
      "ALTER TABLE run DROP result; ALTER TABLE run DROP result_work; DROP TABLE inherited; "
      "ALTER TABLE candidates DROP delta; DROP TABLE crowns; DROP TABLE programs; PRAGMA user_version = 2");
  CHECK(RunView(folder.path()).result()->id == RunView(folder.path()).champion()->id);
  toy::run(short_call(folder, 2), problem);
  CHECK(result_in(folder) == canonical(whole_start));
}

TEST_CASE("A run's gain is over its best start") {
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 1);
  options.starts = {toy::recipe("recipe()"), toy::recipe("recipe(copper(6), [stir(2)])")};
  toy::run(options);
  CHECK(RunView(folder.path()).test_figure()->start == 2);
}

TEST_CASE("A run follows its folder, or stops if that is gone, and leaves alone what takes its name") {
  namespace fs = std::filesystem;
  struct Mover : RunObserver {
    void on_note(const std::string& /*sentence*/) override {
      if (!std::exchange(is_due, false)) return;
      fs::rename(from, to);
      if (removes) fs::remove_all(to);
      fs::create_directory(from);
      std::ofstream(from / "run.sqlite-wal") << "another run's";
    }
    fs::path from;
    fs::path to;
    bool removes = false;
    bool is_due = true;
  } mover;
  const toy::Folder parent;
  RunOptions options = toy::options(parent, 2);
  options.folder = mover.from = parent.path() / "run";
  mover.to = parent.path() / "moved";
  mover.removes = GENERATE(false, true);
  const Problem problem = toy::problem();
  toy::ShuffledEvaluator evaluator(problem.measure, 1);
  if (mover.removes) {
    CHECK_THROWS_AS(evolve(problem, evaluator, options, mover), StoreError);
  } else {
    CHECK(fs::equivalent(evolve(problem, evaluator, options, mover), mover.to));
    CHECK(toy::recipe(toy::bytes_of(mover.to / champion_file_name)) ==
          toy::recipe(RunView(mover.to).champion()->pipeline));
  }
  CHECK(std::distance(fs::directory_iterator(mover.from), {}) == 1);
  CHECK(toy::bytes_of(mover.from / "run.sqlite-wal") == "another run's");
}

}  // namespace drover
