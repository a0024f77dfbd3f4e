#include "evolve/workers/process_pool.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <stdexcept>

#include "support/process.hpp"
#include "tests/catch.hpp"

namespace drover {
namespace {

/// Does what the job's text says. Its score is the seed, and its bound the worker's process id.
Result misbehave(const Job& job) {
  if (job.pipeline == "crash") std::raise(SIGSEGV);
  if (job.pipeline == "exit") _exit(3);
  if (job.pipeline == "throw") throw std::runtime_error("out of luck");
  if (job.pipeline == "interrupt") std::raise(SIGINT);
  for (volatile bool spins = job.pipeline == "spin"; spins;) continue;
  while (job.pipeline == "sleep") pause();
  if (job.pipeline == "eat") {
    const std::string meal(std::size_t{3} << 30, 'x');
    return {.score = meal[job.request.seed]};
  }
  return {.score = static_cast<std::int64_t>(job.request.seed), .bound = getpid()};
}

Result result_of(ProcessPool& pool, const std::string& pipeline) {
  pool.start({{1, 1, 7}, pipeline});
  while (true) {
    const std::vector<FinishedJob> finished = pool.collect(std::chrono::milliseconds(20));
    if (!finished.empty()) return finished.front().result;
  }
}

}  // namespace

TEST_CASE("A faulty job costs only its own result") {
  ProcessPool pool(misbehave, 1);
  CHECK(result_of(pool, "crash").failure == "crashed: Segmentation fault");
  CHECK(result_of(pool, "exit").failure == "exited with status 3");
  CHECK(result_of(pool, "throw").failure == "threw: out of luck");
#ifndef __SANITIZE_ADDRESS__  // Its allocator ends the process instead of throwing.
  CHECK(result_of(pool, "eat").failure == "ran out of memory");
#endif
  CHECK(result_of(pool, std::string(500'000, 'x')).score == 7);
}

TEST_CASE("A job that hangs is ended, whether it computes or not") {
  ProcessPool pool(misbehave, 1, {.grace = std::chrono::milliseconds(30)});
  CHECK(result_of(pool, "spin").failure == "hung");
  CHECK(result_of(pool, "sleep").failure == "hung");
}

TEST_CASE("A job that is kept from running has not hung") {
  const JobLimits limits{.grace = std::chrono::milliseconds(30)};
  ProcessPool pool(misbehave, 1, limits);
  const auto worker = static_cast<pid_t>(result_of(pool, "work").bound);
  kill(worker, SIGSTOP);
  pool.start({{1, 1, 7}, "work"});
  const std::chrono::milliseconds patience(20);
  for (auto rest = 2 * limits.wall_time({{0, 1, 0}, ""}); rest.count() > 0; rest -= patience)
    REQUIRE(pool.collect(patience).empty());
  kill(worker, SIGCONT);
  std::vector<FinishedJob> finished;
  while (finished.empty()) finished = pool.collect(patience);
  CHECK(finished.front().result.score == 7);
}

TEST_CASE("Signals from outside are not blamed on a job") {
  ProcessPool pool(misbehave, 1);
  const Result first = result_of(pool, "interrupt");
  REQUIRE_FALSE(first.failed());
  kill(static_cast<pid_t>(first.bound), SIGKILL);
  const Result second = result_of(pool, "work");
  CHECK(second.score == 7);
  CHECK(second.bound != first.bound);
}

TEST_CASE("A worker can run programs after its parent has run some") {
  const auto run_shell = [](const Job& /*job*/) {
    return Result{.score = run_process({"/bin/sh", "-c", "exit 7"}, "", {std::chrono::minutes(1)}).code};
  };
  REQUIRE(run_shell({}).score == 7);
  ProcessPool pool(run_shell, 1);
  CHECK(result_of(pool, "").score == 7);
}

TEST_CASE("No worker outlives its pool") {
  pid_t worker = 0;
  {
    ProcessPool pool(misbehave, 1);
    worker = static_cast<pid_t>(result_of(pool, "work").bound);
    pool.start({{}, GENERATE("sleep", "spin")});
    CHECK_FALSE(pool.has_room());
  }
  CHECK(waitpid(worker, nullptr, WNOHANG) == -1);
}

}  // namespace drover
