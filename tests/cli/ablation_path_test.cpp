#include <nlohmann/json.hpp>

#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "support/shell_word.hpp"
#include "tests/catch.hpp"
#include "tests/cli/tiny_case.hpp"

namespace drover::testing {
namespace {

std::string canonical(const std::string& pipeline) {
  return print(parse(pipeline, pipeline_grammar()), pipeline_grammar());
}

nlohmann::json path_between(const Shell& shell, const std::string& start, const std::string& goal,
                            const std::string& options) {
  const Reply reply = shell.run("drover eval --ablation-path --json --from " + shell_word(start) +
                                " --pipeline " + shell_word(goal) + " " + options);
  CAPTURE(reply.errors);
  REQUIRE(reply.status == 0);
  return nlohmann::json::parse(reply.output);
}

TEST_CASE(
    "an ablation path takes the largest gain first, and ends with the smallest pipeline that keeps it") {
  // No board takes the branch's first side, so what differs there is worth nothing.
  const std::string start =
      "if(robots > 200, pipeline(improve = []), pipeline(schedule = spiral(runs = 4, slack = 0)))";
  const std::string useful = "if(robots > 200, pipeline(improve = []), pipeline(schedule = double_spiral()))";
  const std::string goal =
      "if(robots > 200, pipeline(improve = [reroute()]), pipeline(schedule = double_spiral()))";
  const nlohmann::json path = path_between(Shell(), start, goal, "--seeds 1-3 --K 40 --work 5000");
  const nlohmann::json& steps = path["contenders"];
  REQUIRE(steps.size() == 3);
  CHECK(steps[0]["pipeline"] == canonical(start));
  CHECK(steps[1]["pipeline"] == canonical(useful));
  CHECK(steps[2]["pipeline"] == canonical(goal));
  CHECK(steps[1]["step"]["difference"]["mean"] < 0);
  CHECK(steps[2]["step"]["difference"]["mean"] == 0);
  CHECK(path["smallest"] == 1);
}

TEST_CASE(
    "an ablation path looks inside the branches that only one end has, as the cases and budget take them") {
  const std::string start = "pipeline(improve = [])";
  const std::string inside = "pipeline(order = random(), improve = [trim()])";
  const std::string goal = "if(robots > 50, pipeline(), if(budget < 3, " + inside + ", pipeline()))";
  const nlohmann::json steps =
      path_between(Shell(), start, goal, "--seeds 1 --K 10 --work 2000")["contenders"];
  REQUIRE(steps.size() == 3);
  CHECK(steps[2]["pipeline"] == canonical(inside));

  const nlohmann::json mixed =
      path_between(Shell(), start, goal, "--seeds 1-8 --K 10,51 --work 2000")["contenders"];
  REQUIRE(mixed.size() == 2);
  CHECK(mixed[1]["pipeline"] == canonical("if(robots > 50, pipeline(), " + inside + ")"));
}

TEST_CASE("slight drifts are one difference, also in a list that has grown") {
  const std::string start = "pipeline(improve = [reroute(heat = 0.4, noise = 0.5, share = 0.9)])";
  const std::string goal = "pipeline(improve = [trim(), reroute(heat = 0.45, noise = 0.55, share = 0.1)])";
  const nlohmann::json steps = path_between(TinyShell(), start, goal, "--inputs in --work 100")["contenders"];
  REQUIRE(steps.size() == 4);
  CHECK(has(steps[1]["name"], "added trim"));
  CHECK(steps[2]["name"] == "reroute.share: 0.9 -> 0.1");
  CHECK(steps[3]["name"] == "2 slight drifts of constants");
  CHECK(steps[3]["pipeline"] == canonical(goal));
}

TEST_CASE("an ablation path chooses its steps, and the smallest, by the lead in relative score") {
  const nlohmann::json path =
      path_between(Shell(), "pipeline(schedule = spiral(runs = 4, slack = 0), improve = [])",
                   "pipeline(order = random(), schedule = double_spiral(), improve = [reroute()])",
                   "--seeds 100-105 --K 10-40 --work 3000");
  const nlohmann::json& steps = path["contenders"];
  REQUIRE(steps.size() == 4);
  const auto lead = [&](std::size_t step) {
    return steps[step]["summary"]["all"]["difference"]["lead"].get<double>();
  };
  CHECK(steps[1]["step"]["difference"]["lead"] == lead(1));
  CHECK(lead(1) > 0);
  CHECK(lead(path["smallest"]) >= 0.9 * lead(3));
}

}  // namespace
}  // namespace drover::testing
