#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

TEST_CASE("report has every part, and changes nothing in the run", "[long]") {
  const Shell shell;
  REQUIRE(shell.run("drover evolve --dir run --work 100 --population 4 --generations 6").status == 0);
  const std::string store = shell.read("run/run.sqlite");
  const std::string screen = shell.run("drover report run").output;
  CHECK(std::count(screen.begin(), screen.end(), '\n') <= 24);
  for (const char* part : {"test seeds", "submit", "evolve --dir run", "report run --full"})
    CHECK(has(screen, part));
  const Reply reply = shell.run("drover report run --full --html page.html");
  CHECK(reply.status == 0);
  for (const char* part : {"6 generations in", "test seeds", "Fitness", "Leaders", "ancestry", "K 78-100",
                           "W 2", "Operators", "Primitives", "The number of robots, K.", "Champion #",
                           "mean score", "worst seeds", "replay --pipeline run:"}) {
    INFO(part);
    CHECK(has(reply.output, part));
  }
  CHECK(has(shell.read("page.html"), "\"folder\":\"run\""));
  CHECK(shell.run("drover report run --html run/run.sqlite").status == 1);
  CHECK((shell.read("run/run.sqlite") == store));
}

TEST_CASE("report refuses a folder without a run") {
  const Reply reply = Shell().run("drover report .");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "not a run folder"));
}

}  // namespace
}  // namespace drover::testing
