#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {

// Commit 8bc8a54 made format-1/ with `evolve --work 200 --population 2 --generations 1 --from 'pipeline()'`.
TEST_CASE("A run of the first release opens whole and resumes", "[long]") {
  const Shell shell;
  std::filesystem::copy(DROVER_SOURCE_DIR "/tests/cli/evolve/format-1", shell.folder() / "run");
  shell.write("run/submission.cpp", "// It may have been edited.\n");
  const std::string report = shell.run("drover report run").output;
  for (const char* part : {"96 candidates, 965 evaluations", "Bred for the contest's cases.",
                           "On 96 test seeds the champion scores 1077.9", "Champion #86", "K 78-100"}) {
    INFO(part);
    CHECK(has(report, part));
  }
  const std::size_t scores = RunView(shell.folder() / "run").evaluations(86).size();

  const Reply resumed = shell.run("drover evolve --dir run --generations 2");
  INFO(resumed.errors);
  REQUIRE(resumed.status == 0);
  CHECK(has(resumed.errors, "Resuming after generation 1"));
  CHECK_FALSE(has(resumed.errors, "set aside"));
  CHECK(shell.read("run/submission.kept-1.cpp") == "// It may have been edited.\n");
  const RunView run(shell.folder() / "run");
  REQUIRE(run.history().size() == 2);
  CHECK(run.history().front().champion == 86);
  CHECK(run.evaluations(86).size() > scores);
}

}  // namespace drover::testing
