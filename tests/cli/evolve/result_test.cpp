#include "evolve/store/store_file.hpp"
#include "tests/catch.hpp"
#include "tests/cli/evolve/scripts.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {

TEST_CASE("A short run writes what a plain emit does, and says so last") {
  const Shell shell;
  const Reply reply = shell.run("drover evolve --dir run --for 300ms");
  REQUIRE(reply.status == 0);
  CHECK(reply.output.ends_with(
      "run/submission.cpp holds the built-in champion with all its branches, as 'drover emit' writes it.\n"));
  for (const std::string pipeline : {"champion", "run", "run/champion.pipeline"})
    CHECK(shell.run("drover emit --pipeline " + pipeline + " | cmp - run/submission.cpp").status == 0);
}

TEST_CASE("A run's start is its result and its champion") {
  const Shell shell;
  REQUIRE(shell.run("drover evolve --dir old --from 'pipeline()' --from baseline --K 3 --for 1ms").status ==
          0);
  detail::StoreFile(shell.folder() / "old/run.sqlite").exec("UPDATE run SET champion = 2");
  CHECK(has(shell.run("drover report old").output, "The run's champion, old:2, has not been shown"));
  REQUIRE(shell.run("drover evolve --dir new --from old --K 3 --for 1ms").status == 0);
  const RunView old(shell.folder() / "old");
  const RunView run(shell.folder() / "new");
  CHECK(run.result()->pipeline == old.candidate(1)->pipeline);
  CHECK(run.candidate(2)->pipeline == old.champion()->pipeline);
}

TEST_CASE("Files that any earlier run was bred on never become test cases") {
  const Shell shell;
  const std::string command = "drover evolve --work 100 --generations 0 --inputs in --dir ";
  REQUIRE(shell
              .run("drover gen --seeds 0-19 --K 4 --dir in && " + command + "a --from 'pipeline()' && " +
                   "rm in/000[0-4].txt && " + command + "b --from a/champion.pipeline && " +
                   "drover gen --seeds 0-24 --K 4 --dir in && " + command + "c --from b:1")
              .status == 0);
  std::set<std::string> used;
  for (const char* name : {"a", "b", "c"}) {
    const ChosenCases cases = RunView(shell.folder() / name).cases();
    CHECK(cases.count(Purpose::test) > 0);
    for (const InputFile& file : cases.files) {
      if (file.purpose == Purpose::test) CHECK_FALSE(used.contains(file.text));
      if (file.purpose != Purpose::test) used.insert(file.text);
    }
  }
  REQUIRE(shell.run(command + "d --from 'pipeline()'").status == 0);
  CHECK(has(shell.run(command + "d --from a").errors, "a --from that was bred on it"));
}

TEST_CASE("copy makes a sound run of a live one, and overwrites nothing") {
  const Shell shell;
  const Reply reply = shell.run(process_functions + R"(
    drover evolve --dir run --from 'pipeline()' --K 3 --work 100 --jobs 1 & pid=$!
    await test -f run/submission.cpp
    drover copy run backup/run/; status=$?; kill $pid; wait; exit $status)");
  INFO(reply.errors);
  REQUIRE(reply.status == 0);
  CHECK(shell.run("ls -A backup").output == "run\n");
  CHECK(shell.run("drover evolve --dir backup/run --for 50ms && ! ls backup/run/*kept*").status == 0);
  CHECK(has(shell.run("drover copy run backup/run").errors, "this name is taken"));
}

}  // namespace drover::testing
