#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {

// Commit 8bc8a54 made format-1/ with `evolve --work 200 --population 2 --generations 1 --from 'pipeline()'`.
TEST_CASE("A run of the first release opens whole and resumes", "[long]") {
  const Shell shell;
  std::filesystem::copy(DROVER_SOURCE_DIR "/tests/cli/evolve/format-1", shell.folder() / "run");
  shell.write("run/submission.cpp", "// It may have been edited.\n");
  const std::string report = shell.run("drover report run --full").output;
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

// Commit a7e0a78 made format-2/ with the same, and `--K 5,60 --vary constants --fine`.
TEST_CASE("A run of format 2 opens whole, and resumes with its choices, champion and survivors") {
  const Shell shell;
  std::filesystem::copy(DROVER_SOURCE_DIR "/tests/cli/evolve/format-2", shell.folder() / "run");
  const std::string before = shell.read("run/run.sqlite");
  const RunView old(shell.folder() / "run");
  CHECK(old.evaluation_count() == 1180);
  CHECK(old.settings().is_fine);
  CHECK(has(shell.run("drover report run").output, "with --K 5,60. Varied only: constants."));
  CHECK((shell.read("run/run.sqlite") == before));

  REQUIRE(shell.run("drover evolve --dir run --fine --generations 5").status == 0);
  const RunView run(shell.folder() / "run");
  CHECK(run.history().size() == 5);
  CHECK(run.settings() == old.settings());
  CHECK_FALSE(run.full_evaluations(old.champion().value().id).empty());
  CHECK_FALSE(run.full_evaluations(old.survivors().at(1).candidate).empty());
}

// Commit e3bc7ab made format-4/ as format-1/, but with `--generations 2 --K 5 --vary constants`.
TEST_CASE("A run of format 4 opens whole, and goes on from its saved search") {
  const Shell shell;
  std::filesystem::copy(DROVER_SOURCE_DIR "/tests/cli/evolve/format-4", shell.folder() / "run");
  CHECK(RunView(shell.folder() / "run").evaluation_count() == 230);
  const Reply resumed = shell.run("drover evolve --dir run --generations 4");
  INFO(resumed.errors);
  REQUIRE(resumed.status == 0);
  CHECK(has(resumed.errors, "Resuming after generation 2"));
  const RunView run(shell.folder() / "run");
  CHECK(run.history().size() == 4);
  CHECK(run.evaluation_count() > 330);
}

}  // namespace drover::testing
