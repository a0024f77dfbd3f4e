#include "evolve/workers/cluster.hpp"

#include <cstdlib>
#include <stdexcept>

#include "evolve/workers/process_pool.hpp"

#ifdef DROVER_HAS_MPI
#undef OMPI_SKIP_MPICXX  // CMake defines it, and Boost does so again.
#include <poll.h>
#include <unistd.h>

#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <iterator>
#include <thread>

#include "evolve/workers/wire.hpp"
#include "support/hash.hpp"
#endif

namespace drover {
namespace {

long number_in(const char* variable) {
  const char* value = std::getenv(variable);
  return value == nullptr ? 0 : std::strtol(value, nullptr, 10);
}

}  // namespace

bool is_cluster_rank() {
  return number_in("OMPI_COMM_WORLD_SIZE") > 1 || number_in("PMI_SIZE") > 1 ||
         (std::getenv("PMIX_NAMESPACE") != nullptr && number_in("SLURM_STEP_NUM_TASKS") > 1);
}

std::optional<std::string> unjoined_tasks_hint() {
  const long tasks = number_in("SLURM_STEP_NUM_TASKS");
  if (tasks <= 1) return std::nullopt;
  return "this is one of " + std::to_string(tasks) +
         " Slurm tasks that MPI has not joined, so each runs alone. To share one run, build with MPI and "
         "start "
         "them with mpirun or srun --mpi=pmix";
}

#ifndef DROVER_HAS_MPI

void run_on_cluster(const Measure& /*measure*/, const std::function<void(Evaluator&)>& /*coordinate*/,
                    const std::function<void()>& alone) {
  // A job's shell looks like its first task. If there are other tasks, they will say what is wrong.
  if (number_in("OMPI_COMM_WORLD_SIZE") <= 1 && number_in("PMIX_RANK") == 0 && number_in("PMI_RANK") == 0)
    return alone();
  throw std::runtime_error(
      "this drover was built without MPI; install libboost-mpi-dev and openmpi-bin, and build it again");
}

#else

namespace {

namespace mpi = boost::mpi;
using namespace std::chrono_literals;

enum Tag : int { build_tag, job_tag, result_tag, stop_tag };

constexpr int coordinator_rank = 0;

/// Ending MPI needs every rank. Should one be lost, an alarm ends the process instead.
struct Parting {
  static constexpr unsigned seconds = 30;

  ~Parting() {
    std::fflush(nullptr);
    alarm(seconds);
  }
};

struct Message {
  int rank = 0;
  int tag = 0;
  std::string bytes;
};

void post(const mpi::communicator& world, int rank, Tag tag, const std::string& bytes = "") {
  world.send(rank, tag, bytes.data(), static_cast<int>(bytes.size()));
}

/// Naps between looks, since a blocking receive spins on a core that a worker could use.
std::optional<Message> await(const mpi::communicator& world, int rank, std::chrono::nanoseconds patience) {
  const auto start = std::chrono::steady_clock::now();
  while (true) {
    if (const boost::optional<mpi::status> status = world.iprobe(rank)) {
      Message message{status->source(), status->tag(), std::string(*status->count<char>(), '\0')};
      world.recv(message.rank, message.tag, message.bytes.data(), static_cast<int>(message.bytes.size()));
      return message;
    }
    const auto waited = std::chrono::steady_clock::now() - start;
    if (waited >= patience) return std::nullopt;
    std::this_thread::sleep_for(std::clamp<std::chrono::nanoseconds>(waited / 50, 20us, 2ms));
  }
}

std::string build_of_this_program() {
  std::ifstream program("/proc/self/exe", std::ios::binary);
  return std::to_string(detail::hash_of(std::string(std::istreambuf_iterator<char>(program), {})));
}

/// Measures in a child process, which a faulty primitive can kill without ending the MPI job. On some
/// networks a process must not fork once MPI has begun, so this runs in a child of the rank that was forked
/// before.
Result measure_in_child(const Measure& measure, const Job& job) {
  static ProcessPool pool(measure, 1);
  pool.start(job);
  std::vector<FinishedJob> finished;
  while (finished.empty()) finished = pool.collect(1s);
  return finished.front().result;
}

void serve_coordinator(const mpi::communicator& world, const detail::Worker& starter) {
  // The launcher passes a Ctrl-C on to all ranks, and would kill the coordinator as soon as one had died.
  for (const int ignored : {SIGINT, SIGTERM, SIGHUP}) std::signal(ignored, SIG_IGN);
  post(world, coordinator_rank, build_tag, build_of_this_program());
  for (bool is_busy = false; true;) {
    if (const auto message = await(world, coordinator_rank, is_busy ? 0s : 1s)) {
      if (message->tag == stop_tag) return;
      starter.send(detail::decode<Job>(message->bytes));
      is_busy = true;
    }
    constexpr int patience_ms = 50;
    if (pollfd answer{starter.descriptor(), POLLIN, 0}; !is_busy || poll(&answer, 1, patience_ms) <= 0)
      continue;
    const std::optional<Result> result = starter.receive();
    if (!result) throw std::runtime_error("the process that starts this rank's workers has died");
    post(world, coordinator_rank, result_tag, detail::encode(*result));
    is_busy = false;
  }
}

class RankPool : public Evaluator {
 public:
  explicit RankPool(const mpi::communicator& world) : world_(world), ranks_(world.size()) {}

  ~RankPool() override {
    for (int rank = 1; rank < world_.size(); ++rank) post(world_, rank, stop_tag);
  }

  void admit_ranks() {
    const std::string build = build_of_this_program();
    for (int rank = 1; rank < world_.size(); ++rank) {
      const std::optional<Message> greeting = await(world_, rank, 5min);
      if (!greeting) throw std::runtime_error(lost(rank));
      if (greeting->bytes != build) {
        throw std::runtime_error(
            "rank " + std::to_string(rank) +
            " runs a different build of drover than rank 0; give every node the same file");
      }
      idle_.push_back(rank);
    }
  }

  int workers() const override { return world_.size() - 1; }
  bool has_room() const override { return !idle_.empty(); }

  void start(Job job) override {
    const int rank = idle_.back();
    idle_.pop_back();
    ranks_[rank] = {job.request, waited_ + 3 * JobLimits{}.wall_time(job)};
    post(world_, rank, job_tag, detail::encode(job));
  }

  std::vector<FinishedJob> collect(std::chrono::milliseconds patience) override {
    const auto before = std::chrono::steady_clock::now();
    std::vector<FinishedJob> finished;
    while (const auto message = await(world_, mpi::any_source, finished.empty() ? patience : 0ms)) {
      finished.push_back({ranks_[message->rank]->request, detail::decode<Result>(message->bytes)});
      ranks_[message->rank].reset();
      idle_.push_back(message->rank);
    }
    waited_ += std::min<std::chrono::nanoseconds>(std::chrono::steady_clock::now() - before, patience);
    if (waited_ > next_roll_call_) call_roll();
    return finished;
  }

 private:
  struct Task {
    Request request;
    std::chrono::nanoseconds due;  ///< On the clock of `waited_`.
  };

  static std::string lost(int rank) {
    return "rank " + std::to_string(rank) + " does not answer; the same command resumes the run";
  }

  void call_roll() {
    next_roll_call_ = waited_ + 1s;
    for (int rank = 1; rank < world_.size(); ++rank) {
      if (ranks_[rank] && ranks_[rank]->due < waited_) throw std::runtime_error(lost(rank));
    }
  }

  const mpi::communicator& world_;
  std::vector<std::optional<Task> > ranks_;
  std::vector<int> idle_;
  std::chrono::nanoseconds waited_{};
  std::chrono::nanoseconds next_roll_call_{};
};

}  // namespace

void run_on_cluster(const Measure& measure, const std::function<void(Evaluator&)>& coordinate,
                    const std::function<void()>& alone) {
  const detail::Worker starter([&](const Job& job) { return measure_in_child(measure, job); }, {});
  // MPI ends with the process, after an error has been reported.
  static std::optional<mpi::environment> environment(std::in_place, false);
  const mpi::communicator world;
  if (world.size() == 1) {
    environment.reset();
    return alone();
  }
  const Parting parting;
  if (world.rank() != coordinator_rank) return serve_coordinator(world, starter);
  RankPool pool(world);
  pool.admit_ranks();
  coordinate(pool);
}

#endif

}  // namespace drover
