#include <nlohmann/json.hpp>

#include "core/generator.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "tests/catch.hpp"
#include "tests/cli/tiny_case.hpp"

namespace drover::testing {
namespace {

TEST_CASE_METHOD(TinyShell, "replay draws the board and scores a plan against the bound") {
  write("in.txt", "3 2\n2 0 1 0\n2 2 1 2\n10\n00\n00\n000\n000\n");
  write("out.txt", "10\n00\n00\n000\n001\n0 0\ng 0 U\n");
  const Reply reply = run("drover replay --input in.txt --plan out.txt");
  CAPTURE(reply.output);
  CHECK(reply.status == 0);
  CHECK(has(reply.output,
            "╔═╦═══╗\n"
            "║ ║   ║\n"
            "║ ║   ║\n"
            "║o   +║\n"
            "║   ╶─║\n"
            "║.   x║\n"
            "╚═════╝\n"));
  CHECK(
      has(reply.output, "added walls: 1, robots off target: 1\nScore = 101\nBound = 1, 1.0% of the score\n"));
}

TEST_CASE_METHOD(TinyShell, "replay shows an illegal plan up to its fault, and fails") {
  write("out.txt", tiny_plan_head + "i 0 U\ni 9 U\n");
  const Reply reply = run("drover replay --input in/a.txt --plan out.txt --html page.html");
  CHECK(reply.status == 1);
  CHECK(has(reply.output, "Commands: 0 group, 1 individual"));
  CHECK(has(reply.output, "Score = 0"));
  CHECK(has(reply.errors, "out.txt:8:3: "));
  CHECK(has(read("page.html"), "out.txt:8:3: "));
}

TEST_CASE_METHOD(Shell, "replay of a pipeline lists its stages and scores as solve does") {
  const std::string score =
      run("drover gen --seed 4 >in && drover solve --work 3000 <in | drover score in -").output;
  const Reply reply = run("drover replay --seed 4 --work 3000");
  CHECK(score.starts_with("Score = "));
  CHECK(has(reply.output, score));
  const Outcome outcome =
      run_pipeline(builtin_pipeline("champion").value(), generate(4), Budget::of_work(3000));
  REQUIRE_FALSE(outcome.stages.empty());
  std::size_t at = reply.output.find("Gain\n");
  for (const Stage& stage : outcome.stages) {
    INFO(stage.name);
    at = reply.output.find("\n" + stage.name + " ", at);
    REQUIRE(at++ != std::string::npos);
  }
}

TEST_CASE_METHOD(Shell, "replay says which branches were taken, and where the points went") {
  const std::string command = "drover replay --seed 104 --K 90 --work 3000";
  const auto data = nlohmann::json::parse(run(command + " --json").output);
  const int score = data["score"];
  const auto& over = data["over_bound"];
  CHECK(over["group_commands"].get<int>() + over["individual_moves"].get<int>() +
            over["off_target"].get<int>() ==
        score - data["bound"].get<int>());
  CHECK(data["moves"].size() == over["individual_moves"]);
  CHECK(data["stages"].back()["score"] == score);
  CHECK(data["progress"].back()["score"] == score);
  REQUIRE(data["branches"].size() == 3);
  CHECK(has(data["branches"][1], "budget = 3"));
  const std::string text = run(command).output;
  CHECK(has(text, data["branches"][1]));
  CHECK(has(text, "Over the bound: " + std::to_string(score - data["bound"].get<int>())));
}

TEST_CASE_METHOD(Shell, "replay of a run's candidate reproduces the stored score, at the work that it had",
                 "[long]") {
  REQUIRE(run("drover evolve --dir 'my:run' --generations 1 --population 4 --work 300 --jobs 1").status == 0);
  const RunView view(folder() / "my:run");
  for (const CandidateId id : {view.champion().value().id, view.candidate_count()}) {
    const Evaluation stored = view.evaluations(id).at(0);
    const std::string name = id == view.champion()->id ? "my:run" : "my:run:" + std::to_string(id);
    const Reply reply =
        run("drover replay --pipeline " + name + " --seed " + std::to_string(stored.request.seed));
    CAPTURE(name, reply.errors);
    CHECK(has(reply.output, "with " + std::to_string(stored.request.work) + " units of work"));
    CHECK(has(reply.output, "Score = " + std::to_string(stored.result.score) + "\n"));
    CHECK(reply.errors == "This is the score that the run stored.\n");
  }
  CHECK(has(run("drover replay --pipeline my:run:99999 --seed 0").errors, "none is number 99999"));
}

}  // namespace
}  // namespace drover::testing
