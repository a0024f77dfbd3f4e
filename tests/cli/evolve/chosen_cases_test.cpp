#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

const std::string brief_search = " --population 2 --work 200 --from 'pipeline(improve = [])'";
const std::string board_at_home = "2 1\n0 0 0 0\n0\n0\n00\n";

/// Runs the report's first command, and the one that names the same case by its stored seed alone.
void check_replays(const Shell& shell) {
  CHECK(has(shell.run("drover report run --full | grep -om1 'drover replay.*' | sh").errors,
            "the score that the run stored"));
  const RunView run(shell.folder() / "run");
  const Request request = run.evaluations(run.champion()->id).back().request;
  CHECK(has(shell.run(reproduce_command("run", request)).errors, "the score that the run stored"));
}

}  // namespace

TEST_CASE("A run on files resumes, reports and replays after their folder has gone") {
  const Shell shell;
  REQUIRE(shell
              .run("drover gen --seeds 0-18 --K 4 --dir in && cp in/0003.txt in/copy.txt && cd in && "
                   "for file in 00*; do mv $file \"it's $file\"; done")
              .status == 0);
  shell.write("in/home.txt", board_at_home);
  const std::string command = "drover evolve --dir run --inputs in" + brief_search;
  const Reply first = shell.run(command + " --generations 0");
  CHECK(has(first.errors, "1 file left out"));
  CHECK(has(first.output, "on 4 test files"));

  const Reply other = shell.run("rm in/home.txt; " + command);
  CHECK(other.status == 1);
  CHECK(has(other.errors, "which --inputs in contradicts"));

  const Reply resumed = shell.run("rm -r in; " + command + " --generations 1");
  INFO(resumed.errors);
  REQUIRE(resumed.status == 0);
  CHECK(RunView(shell.folder() / "run").failures().empty());
  const std::string report = shell.run("drover report run --full").output;
  const std::string note =
      R"(Bred for 20 files of "in": 12 for training, 4 for selection and 4 for the test.)";
  CHECK(has(report, note));
  CHECK(has(report, "--case "));
  CHECK_FALSE(has(report, "nan"));
  CHECK(shell.read("run/submission.cpp").starts_with("// " + note));
  for (const std::string pipeline : {"run", "run/champion.pipeline"})
    CHECK(shell.run("drover emit --pipeline " + pipeline + " | cmp - run/submission.cpp").status == 0);
  check_replays(shell);
  CHECK(has(shell.run("drover replay --pipeline run --case absent.txt").errors, "no such file"));
}

TEST_CASE("A run on one file says that its figure is not held out") {
  const Shell shell;
  REQUIRE(shell.run("mkdir 'in\nside\\' && drover gen --seed 0 --K 4 >'in\nside\\/a.txt'").status == 0);
  if (GENERATE(false, true)) shell.write("in\nside\\/a.txt", board_at_home);
  const Reply reply = shell.run("drover evolve --dir run --inputs in*side* --generations 1" + brief_search);
  REQUIRE(reply.status == 0);
  CHECK(has(reply.output, "on 1 training file"));
  for (const std::string& text : {reply.output, shell.run("drover report run").output}) {
    CHECK(has(text, "not held out"));
    CHECK_FALSE(has(text, "nan"));
  }
  CHECK(shell.read("run/submission.cpp").starts_with(R"(// Bred for 1 file of "in\nside\\", too few)"));
}

TEST_CASE("A narrowed run stores its choices, and its report follows them") {
  const Shell shell;
  const std::string command = "drover evolve --dir run --generations 0 --work 200";
  REQUIRE(
      shell.run(command + " --K 2,30 --W 1-2 --vary 'Walls, order' --without beam --without kmeans").status ==
      0);
  CHECK(shell.run(command + " --W 2,1 --vary order,walls").status == 0);
  CHECK(has(shell.run(command + " --K 2-30").errors, "this run has --K 2,30"));
  const std::string report = shell.run("drover report run --full").output;
  for (const char* part : {"with --K 2,30 --W 1-2.", "Varied only: order,walls.", "Without: beam,kmeans.",
                           "\nK 2 ", "\nK 30 ", "\nW 2 "}) {
    INFO(part);
    CHECK(has(report, part));
  }
  CHECK_FALSE(has(report, "\nW 0"));
  check_replays(shell);
}

TEST_CASE("Bad cases and choices are refused before a folder is made") {
  const Shell shell;
  shell.run("drover gen --seeds 0-1 --dir in; mkdir empty; printf '30 5\\n0 x' >in/bad.txt");
  for (const auto& [arguments, message] : {std::pair{"--inputs in", "in/bad.txt:2:3"},
                                           {"--inputs empty", "no .txt file"},
                                           {"--inputs absent", "cannot be listed"},
                                           {"--inputs in --K 5", "not both"},
                                           {"--K 100-200", "from 1 to 128"},
                                           {"--vary wals", "did you mean 'walls'"},
                                           {"--without beem", "did you mean 'beam'"},
                                           {"--vary walls --from-scratch", "there are none"}}) {
    const Reply reply = shell.run(std::string("drover evolve --dir run --generations 0 ") + arguments);
    INFO(reply.errors);
    CHECK(reply.status != 0);
    CHECK(has(reply.errors, message));
    REQUIRE_FALSE(std::filesystem::exists(shell.folder() / "run"));
  }
}

}  // namespace drover::testing
