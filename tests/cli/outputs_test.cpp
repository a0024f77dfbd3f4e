#include "tests/catch.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

const std::string tiny_run = "drover evolve --from 'pipeline()' --K 3 --work 100 --generations 0 --dir ";

TEST_CASE("An output that is one of the command's inputs, or a run's file, is refused under any name") {
  const Shell shell;
  REQUIRE(shell
              .run(tiny_run +
                   "run && cp -r run other && echo 'pipeline()' >p.pipeline && echo 1 >seeds.txt && "
                   "drover gen --seed 1 --K 3 >in.txt && drover solve --work 10 <in.txt >out.txt && "
                   "ln p.pipeline hard && ln -s in.txt soft && ln -s run/run.sqlite store && "
                   "ln run/run.sqlite twin && ln -s other/run.sqlite-wal log")
              .status == 0);
  const std::string sums = "cat p.pipeline seeds.txt in.txt out.txt twin run/* other/* | cksum";
  const std::string before = shell.run(sums).output;
  for (const std::string command :
       {"emit --pipeline p.pipeline -o p.pipeline", "emit --pipeline p.pipeline -o hard",
        "emit --pipeline p.pipeline -o new/../p.pipeline", "emit --check --seeds seeds.txt -o seeds.txt",
        "emit -o other/submission.cpp", "emit --pipeline run -o run/champion.pipeline",
        "emit --pipeline run:1 -o twin", "emit -o log", "replay --input in.txt --work 10 --html soft",
        "replay --input in.txt --plan out.txt --html out.txt",
        "replay --input in.txt --plan - --html out.txt <out.txt", "report run --html store",
        "report run other --html twin"}) {
    const Reply reply = shell.run("drover " + command);
    CAPTURE(command, reply.errors);
    CHECK(reply.status == 1);
    CHECK(has(reply.errors, "choose another file"));
  }
  CHECK(shell.run(sums).output == before);
  CHECK(shell
            .run("drover report run --html run/report.html && drover emit -o champion && drover emit "
                 "--pipeline champion -o champion")
            .status == 0);
}

TEST_CASE("gen writes nothing if it would overwrite anything else, and repeats itself freely") {
  const Shell shell;
  REQUIRE(shell
              .run("drover gen --seeds 2-3 --dir in && sed -i 's/$/\\r/' in/0002.txt && drover gen --seeds "
                   "1-3 --dir in")
              .status == 0);
  const std::string before = shell.run("cat in/*").output;
  const Reply reply = shell.run("drover gen --seeds 0-3 --K 5 --dir in");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "in/0001.txt"));
  CHECK(shell.run("cat in/*").output == before);
  CHECK(shell.run("echo notes >in/0009.txt; drover gen --seed 9 --dir in").status == 1);
}

TEST_CASE("A write that fails leaves the old file, and no other") {
  const Shell shell;
  shell.run("mkdir out; echo old >out/file");
  for (const std::string command : {"emit -o", "replay --seed 1 --K 3 --work 10 --html"}) {
    const Reply reply = shell.run("ulimit -f 20; drover " + command + " out/file");
    CHECK(reply.status == 1);
    CHECK(has(reply.errors, "out/file: cannot be written"));
    CHECK(shell.run("ls -A out; cat out/file").output == "file\nold\n");
  }
}

TEST_CASE("An output follows links, keeps its permissions, and may be a device or a pipe") {
  const Shell shell;
  const std::string emit = "drover emit --pipeline 'pipeline()' -o ";
  const std::string source = shell.run(emit + "-").output;
  REQUIRE(shell.run("mkdir a; ln -s new a/link; " + emit + "a/link && test -L a/link").status == 0);
  CHECK(shell.read("a/new") == source);
  CHECK(shell.run("chmod 640 a/new; " + emit + "a/link; stat -c %a a/new").output == "640\n");
  CHECK(shell.run(emit + "/dev/stdout | cat").output == source);
  CHECK(shell.run("echo first >log; " + emit + "/dev/stdout >>log; cat log").output == "first\n" + source);
  CHECK(shell.run(emit + "/dev/full").status == 1);
}

TEST_CASE("A printed command works for a name with a newline or with bytes that are not UTF-8") {
  const Shell shell;
  const std::string name = GENERATE("a\nb", "\x83\x65\x83\x58 100%\\", "-it's\t");
  REQUIRE(shell.run(tiny_run + shell_word("./" + name) + " >said").status == 0);
  REQUIRE(exists(shell.folder() / name / "run.sqlite"));
  CHECK(shell.run("grep -a '^  drover report' said | sh").status == 0);
  const Reply replay =
      shell.run("drover report --full -- " + shell_word(name) + " | grep -aom1 'drover replay.*' | sh");
  CHECK(has(replay.errors, "the score that the run stored"));
}

}  // namespace
}  // namespace drover::testing
