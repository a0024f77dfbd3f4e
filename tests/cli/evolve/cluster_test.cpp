#include "tests/catch.hpp"
#include "tests/cli/evolve/scripts.hpp"
#include "tests/cli/program.hpp"

namespace drover::testing {

TEST_CASE("A shell inside a cluster job runs evolve locally", "[long]") {
  const std::string variables = GENERATE("PMIX_RANK=0 SLURM_STEP_NUM_TASKS=8", "PMI_RANK=0 PMI_SIZE=8");
  const Reply reply = Shell().run(
      variables +
      " ASAN_OPTIONS=detect_leaks=0 OMPI_MCA_ess_singleton_isolated=1 OMPI_MCA_pml=ob1 OMPI_MCA_btl=self "
      "timeout 60 drover evolve --dir run -j2 --work 100 --generations 0");
  INFO(reply.errors);
  CHECK(reply.status == 0);
  CHECK(has(reply.errors, "2 workers"));
}

TEST_CASE("Tasks that srun starts without MPI are told why they clash") {
  const std::string command = " SLURM_STEP_NUM_TASKS=2 drover evolve --dir run -j1 --work 1000000000";
  const Reply reply = Shell().run(process_functions + "SLURM_PROCID=0" + command + " 2>first & pid=$!\n" +
                                  "await has_children $pid 1; SLURM_PROCID=1" + command +
                                  " --for 1s; status=$?; kill $pid; wait; exit $status");
  CHECK(reply.status == 1);
  CHECK(has(reply.errors, "2 Slurm tasks that MPI has not joined"));
}

#ifdef DROVER_HAS_MPI

namespace {

/// On loopback only. Open MPI keeps memory until exit, which a sanitizer would call a leak.
const std::string mpirun =
    "env ASAN_OPTIONS=detect_leaks=0 OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 mpirun "
    "--oversubscribe "
    "--bind-to none --mca pml ob1 --mca btl self,tcp --mca btl_tcp_if_include lo --mca oob_tcp_if_include "
    "lo ";

}  // namespace

TEST_CASE("Ranks compile a user's program for themselves, and end with the result of a local run", "[long]") {
  const Shell shell;
  shell.write("main.cpp", R"(#include <cstdio>
int main() {
  const int reach = 90;  // drover: 3 to 200
  std::fprintf(stderr, "Score = %d\n", reach);
})");
  const std::string options =
      " --source main.cpp --self-scored --time-limit 1m --population 4 --generations ";
  const Reply reply =
      shell.run("drover evolve --dir local" + options + "2 && drover evolve --dir cluster" + options +
                "1 && " + mpirun + "-n 3 drover evolve --dir cluster --generations 2");
  INFO(reply.errors);
  REQUIRE(reply.status == 0);
  CHECK(shell.read("cluster/submission.cpp") == shell.read("local/submission.cpp"));
  CHECK(shell.read("cluster/submission.cpp") != shell.read("main.cpp"));
}

TEST_CASE("Three ranks lose one, resume, and end with the champion of a local run", "[long]") {
  const Shell shell;
  REQUIRE(shell.run("drover evolve --dir local" + small_search).status == 0);

  const std::string command = mpirun + "-n 3 drover evolve --dir cluster" + small_search;
  const Reply broken = shell.run(process_functions + command + R"( & job=$!
    find_victim() { for victim in $(children $job); do has_children "`children $victim`" 1 && return; done; are_gone $job; }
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

TEST_CASE("Ctrl-C under mpirun leaves the coordinator time to print its champion", "[long]") {
  const Shell shell;
  const Reply reply =
      shell.run(process_functions + mpirun + R"(-n 3 drover evolve --dir run --work 1000000000 & job=$!
    await test -f run/submission.cpp
    ranks=$(children $job); kill -INT $job
    await are_gone $job $ranks)");
  CHECK(reply.status == 0);
  CHECK(has(reply.output, "Champion: candidate 1"));
  CHECK_FALSE(std::filesystem::exists(shell.folder() / "run/run.sqlite-wal"));
}

TEST_CASE("A rank forks once, before MPI begins, and that child starts the workers") {
  const Reply reply =
      Shell().run(process_functions + mpirun + R"sh(-n 2 drover evolve --dir run --work 1000000000 & job=$!
    below() { for one; do children $one; done; }
    has_worker() { [ -n "$(below $(below $(children $job)))" ]; }
    await has_worker; ranks=$(children $job); starters=$(below $ranks); workers=$(below $starters)
    for one in $starters $workers; do grep mca_pml /proc/$one/maps; done
    kill -KILL $ranks; await are_gone $job $starters $workers)sh");
  CHECK(reply.status == 0);
  CHECK_FALSE(has(reply.output, "mca_pml"));
}

TEST_CASE("Ranks need no copy of the inputs") {
  const Shell shell;
  const std::string command = "drover evolve --inputs in --work 500 --generations 0 --dir ";
  REQUIRE(
      shell.run("mkdir elsewhere && drover gen --seeds 0-9 --K 5 --dir in && " + command + "local").status ==
      0);
  const Reply reply =
      shell.run(mpirun + "-n 1 " + command + "ranks : -n 1 --wdir elsewhere " + command + "ranks");
  INFO(reply.errors);
  REQUIRE(reply.status == 0);
  CHECK(RunView(shell.folder() / "ranks").test_figure()->scores.other().mean() ==
        RunView(shell.folder() / "local").test_figure()->scores.other().mean());
}

TEST_CASE("Ranks of different builds are refused", "[long]") {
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
