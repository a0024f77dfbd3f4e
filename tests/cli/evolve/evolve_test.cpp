#include <fcntl.h>
#include <unistd.h>

#include <future>

#include "tests/catch.hpp"
#include "tests/cli/evolve/scripts.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {
namespace {

/// A hard case takes a quarter of an hour, so whatever ends has not waited for its workers.
const std::string endless_search = "drover evolve --dir run --jobs 2 --work 1000000000";

}  // namespace

TEST_CASE("evolve ends with a champion whose scores replay, whatever the jobs", "[long]") {
  const Shell shell;
  const Reply reply = shell.run("drover evolve --dir 'my run' --jobs 2" + small_search);
  INFO(reply.errors);
  REQUIRE(reply.status == 0);
  CHECK(has(reply.errors, "generation 1"));
  CHECK(has(reply.output, "test seeds"));
  CHECK(has(reply.output, "drover replay --pipeline 'my run'"));
  CHECK(
      shell.run("drover emit --pipeline 'my run/champion.pipeline' | cmp - 'my run/submission.cpp'").status ==
      0);

  const RunView run(shell.folder() / "my run");
  const Evaluation stored = run.evaluations(run.champion()->id).front();
  const Reply replay = shell.run(reproduce_command("my run", stored.request));
  CHECK(has(replay.errors, "the score that the run stored"));

  CHECK(shell.run("mv 'my run' first; drover evolve --dir 'my run' --jobs 1" + small_search).output ==
        reply.output);
  CHECK(shell.read("my run/champion.pipeline") == shell.read("first/champion.pipeline"));

  const Reply contradiction = shell.run("drover evolve --dir first --work 2000");
  CHECK(contradiction.status == 1);
  CHECK(has(contradiction.errors, "this run has --work 1000"));
}

TEST_CASE("A signal stops evolve and its workers, and leaves no lock") {
  const std::string signal = GENERATE("INT", "TERM", "KILL");
  const Shell shell;
  const Reply reply = shell.run(process_functions + endless_search + " & pid=$!\n" +
                                "await has_children $pid 2; workers=$(children $pid)\n"
                                "kill -" +
                                signal + " $pid; await are_gone $pid $workers; wait $pid");
  CHECK(reply.status == (signal == "KILL" ? 137 : 0));
  CHECK(shell.run(endless_search + " --for 10ms").status == 0);
}

TEST_CASE("A closed terminal stops evolve with status 0") {
  const Shell shell;
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
  REQUIRE(unlockpt(terminal) == 0);
  const std::string command = endless_search + " >" + ptsname(terminal) + " 2>&1 & pid=$!\n";
  std::future<Reply> reply = std::async(std::launch::async, [&] {
    return shell.run(process_functions + command + "await test -f closed; kill -HUP $pid; wait $pid");
  });
  while (!std::filesystem::exists(shell.folder() / "run/submission.cpp") &&
         reply.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
  }
  close(terminal);
  shell.write("closed", "");
  CHECK(reply.get().status == 0);
}

TEST_CASE("A pipe whose reader has gone is no failure of evolve, but a full disk is") {
  const Shell shell;
  const std::string command = endless_search + " --for 100ms";
  CHECK(shell.run("(" + command + "; echo $? >status) | true; cat status").output == "0\n");
  CHECK(shell.run(command + " >/dev/full").status == 1);
}

TEST_CASE("evolve says that a starting pipeline fails, however many do") {
  std::string starts;
  for (int runs = 4; runs < 16; ++runs)
    starts +=
        " --from 'pipeline(schedule = spiral(runs = " + std::to_string(runs) + "), improve = [reroute()])'";
  const Shell shell;
  // The workers are killed as fast as they come, so that whatever they try has crashed.
  const Reply reply = shell.run(
      process_functions + endless_search + starts + " 2>log & pid=$!\n" +
      "all_failed() { kill -KILL $(children $pid); [ $(grep -c 'is not bred from' log) -ge 12 ]; }\n"
      "trap 'kill $pid; wait' EXIT; await all_failed");
  CAPTURE(shell.read("log"));
  CHECK(reply.status == 0);
  CHECK(has(shell.read("log"), "the starting pipeline that is candidate 12 fails"));
  CHECK(has(shell.read("log"), "To reproduce: drover replay --pipeline run:12 "));
}

TEST_CASE("evolve says where it keeps an edited submission") {
  const std::string command = endless_search + " --for 10ms";
  const Reply reply = Shell().run(command + " && echo // mine >>run/submission.cpp && " + command);
  CHECK(has(reply.errors, "kept as run/submission.kept-1.cpp"));
}

TEST_CASE("A second evolve on a folder is refused") {
  const Reply reply =
      Shell().run(process_functions + endless_search + " & pid=$!\n" + "await has_children $pid 2\n" +
                  endless_search + " --for 1s\n" + "status=$?; kill $pid; wait; exit $status");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "another drover evolve"));
}

TEST_CASE("A call shorter than one evaluation still leaves a submission") {
  const Shell shell;
  const Reply reply = shell.run("timeout 60 " + endless_search + " --for 200ms --from baseline");
  CHECK(reply.status == 0);
  CHECK(has(reply.output, "Champion: candidate 1"));
  CHECK(has(shell.read("run/submission.cpp"), "int main"));
}

TEST_CASE("evolve says which budget it chose") {
  const Reply reply =
      Shell().run(process_functions + "drover evolve --dir run --for 100m --jobs 1 & pid=$!\n" +
                  "await test -f run/submission.cpp; kill $pid; wait");
  CHECK(has(reply.errors, "--work 580000"));
}

TEST_CASE("evolve refuses bad usage before it makes a folder") {
  const Shell shell;
  for (const std::string arguments :
       {"", "--dir ''", "--dir run --population 1", "--dir run --for 5",
        "--dir run --from baseline --from-scratch", "--dir run --fine --from-scratch"}) {
    CHECK(shell.run("drover evolve " + arguments).status == 2);
  }
  CHECK(shell.run("drover evolve --dir run --from 'nonsense('").status == 1);
  CHECK_FALSE(std::filesystem::exists(shell.folder() / "run"));
}

}  // namespace drover::testing
