#include <nlohmann/json.hpp>

#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {

TEST_CASE_METHOD(Shell, "eval --until-decided stops at its verdict, which is the same for any jobs") {
  const auto [second, seeds, verdict] = GENERATE(table<std::string, std::string, std::string>(
      {{"'pipeline(router = walk(), improve = [])'", "100-999", "worse"},
       {"champion", "100-999", "no different"},
       {"champion", "100-104", "too close to call"}}));
  const std::string command = "drover eval --until-decided --pipeline champion --pipeline " + second +
                              " --K 10-20 --work 3000 --seeds " + seeds;
  const auto data = nlohmann::json::parse(run(command + " --json -j3").output);
  const std::size_t cases = data["contenders"][1]["cases"].size();
  CHECK(data["contenders"][1]["summary"]["all"]["difference"]["verdict"] == verdict);
  CHECK(cases <= 30);
  const Reply kept = run(command + " -j1 --keep kept");
  CHECK(has(kept.output, verdict));
  CHECK(has(kept.output, "after " + std::to_string(cases) + " cases"));
}

TEST_CASE_METHOD(Shell, "--until-decided needs two contenders, and a margin that says what it means") {
  const std::string command = "drover eval --seeds 100 --work 100 --until-decided --pipeline blank ";
  CHECK(has(run(command).errors, "two contenders"));
  CHECK(has(run(command + "--pipeline blank --margin 0.02").errors, "with its sign"));
  CHECK(nlohmann::json::parse(run(command + "--pipeline blank --margin 2% --json").output)["margin"] == 0.02);
}

TEST_CASE_METHOD(Shell, "--name labels a contender in tables and kept folders") {
  const std::string command = "drover eval --seeds 100 --work 100 ";
  CHECK(
      has(run(command + "--pipeline blank --pipeline blank --name 'my try' --keep kept").output, "2 my try"));
  CHECK(exists(folder() / "kept/2-my-try"));
  const std::string both = run(command + "--name old --pipeline blank --name new --kept kept:2").output;
  CHECK((has(both, "1 old") && has(both, "2 new")));
  CHECK(has(run(command + "--pipeline blank --name a --name b").errors, "second name"));
}

}  // namespace drover::testing
