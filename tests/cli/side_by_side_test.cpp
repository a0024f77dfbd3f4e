#include <nlohmann/json.hpp>

#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

class TwoRunsShell : public Shell {
 public:
  void evolve(const std::string& options) const {
    REQUIRE(run("drover evolve --generations 0 --population 2 --jobs 1 " + options).status == 0);
  }

  nlohmann::json pairing(const std::string& runs) const {
    return nlohmann::json::parse(run("drover report --json " + runs).output)["runs"][1]["pairing"];
  }

  /// What the command that compares the runs has after its two pipelines.
  std::string suggested_cases(const std::string& runs) const {
    const std::string command = pairing(runs)["command"];
    return command.substr(command.find("--seeds"));
  }
};

TEST_CASE_METHOD(TwoRunsShell, "two runs are compared alike in either order") {
  run("drover gen --seeds 100-129 --K 20 --dir in");
  evolve(
      "--dir a --inputs in --work 1000 --from 'pipeline(schedule = spiral(runs = 4, slack = 0), improve = "
      "[])'");
  evolve("--dir b --inputs in --work 1000 --from 'pipeline(schedule = double_spiral())'");
  const nlohmann::json forth = pairing("a b")["difference"];
  const nlohmann::json back = pairing("b a")["difference"];
  CHECK(forth["verdict"] == "better");
  CHECK(back["verdict"] == "worse");
  CHECK(forth["lead"] == -back["lead"].get<double>());
  CHECK(forth["p_value"] == back["p_value"]);
  CHECK(forth["all_cases"] == back["all_cases"]);
  CHECK(suggested_cases("a b") == suggested_cases("b a"));
}

TEST_CASE_METHOD(TwoRunsShell, "the suggested command has no case that only one of the runs was bred on") {
  run("drover gen --seeds 100-109 --K 5 --dir in; drover gen --seeds 100-108 --K 5 --dir fewer");
  run("drover gen --seeds 200-209 --K 5 --dir others");
  const std::string brief = " --work 100 --from 'pipeline(schedule = spiral())'";
  evolve("--dir a --inputs in" + brief);
  evolve("--dir b --inputs fewer" + brief);
  evolve("--dir \"$(printf 'c\\n\\377')\" --inputs others" + brief);
  for (const char* runs : {"a b", "b a"})
    CHECK(suggested_cases(runs) == "--seeds 3000000-3000099 --work 100");
  CHECK(suggested_cases("b c*") == suggested_cases("c* b"));
  CHECK(has(suggested_cases("b c*"), "printf 'c\\012\\377:test'"));
  write("command", pairing("b c*")["command"]);
  CHECK(run("bash command").status == 0);
}

}  // namespace
}  // namespace drover::testing
