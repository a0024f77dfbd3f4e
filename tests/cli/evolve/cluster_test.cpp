#include "tests/catch.hpp"
#include "tests/cli/evolve/scripts.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {

#ifdef DROVER_HAS_MPI

namespace {

/// On loopback only. Open MPI keeps memory until exit, which a sanitizer would call a leak.
const std::string mpirun =
    "env ASAN_OPTIONS=detect_leaks=0 OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 mpirun "
    "--oversubscribe "
    "--bind-to none --mca pml ob1 --mca btl self,tcp --mca btl_tcp_if_include lo --mca oob_tcp_if_include "
    "lo ";

}  // namespace

TEST_CASE("Three ranks lose one, resume, and end with the champion of a local run") {
  const Shell shell;
  REQUIRE(shell.run("drover evolve --dir local" + small_search).status == 0);

  const std::string command = mpirun + "-n 3 drover evolve --dir cluster" + small_search;
  const Reply broken = shell.run(process_functions + command + R"( & job=$!
    find_victim() { for victim in $(children $job); do has_children $victim 1 && return; done; are_gone $job; }
    await find_victim
    ranks=$(children $job); workers=$(for rank in $ranks; do children $rank; done)
    kill -KILL $victim
    await are_gone $job $ranks $workers)");
  INFO(broken.errors);
  REQUIRE(broken.status == 0);

  const Reply resumed = shell.run(command);
  INFO(resumed.errors);
  REQUIRE(resumed.status == 0);
  CHECK(has(resumed.errors, "Resuming"));
  CHECK(has(resumed.errors, "2 workers"));
  CHECK(shell.read("cluster/champion.pipeline") == shell.read("local/champion.pipeline"));
  CHECK(RunView(shell.folder() / "cluster").evaluation_count() ==
        RunView(shell.folder() / "local").evaluation_count());
}

TEST_CASE("Ranks of different builds are refused") {
  const Shell shell;
  const std::string arguments = " evolve --dir run" + small_search;
  const Reply reply = shell.run("cp \"$(command -v drover)\" other && echo >>other && " + mpirun +
                                "-n 1 drover" + arguments + " : -n 1 ./other" + arguments);
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "rank 1 runs a different build"));
  CHECK_FALSE(std::filesystem::exists(shell.folder() / "run"));
}

#else

TEST_CASE("A build without MPI refuses to be a rank") {
  const Reply reply = Shell().run("OMPI_COMM_WORLD_SIZE=3 drover evolve --dir run");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "without MPI"));
}

#endif

}  // namespace drover::testing
