#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "evolve/judging/compiling.hpp"
#include "evolve/store/program.hpp"
#include "evolve/store/records.hpp"

namespace drover {

/// What a job needs to run a user's program, on any machine.
struct ProgramJob {
  Build build{};
  Judge judge{};
  std::int64_t microseconds = 0;  ///< The time limit.
  std::string values{};           ///< For a tunable copy.
  bool surveys = false;
  std::string workshop{};  ///< The pool that runs the job fills this in.
};

struct Job {
  Request request;
  std::string pipeline;
  std::string instance{};  ///< As text; empty if the seed alone tells it.
  std::uint64_t rng_seed = evaluation_rng_seed;
  ProgramJob program{};

  bool runs_program() const { return !program.build.file.empty(); }
};

struct FinishedJob {
  Request request;
  Result result;
};

/// Runs a pipeline on one case. The same job must give the same score. It may throw, crash or hang.
using Measure = std::function<Result(const Job&)>;

/// Runs jobs side by side, in processes or on other machines. Destroying it abandons those that still run.
class Evaluator {
 public:
  Evaluator() = default;
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  virtual ~Evaluator() = default;

  virtual int workers() const = 0;
  virtual bool has_room() const = 0;

  /// Only while there is room.
  virtual void start(Job job) = 0;

  /// The jobs that have ended, in any order. Waits for the first for at most `patience`.
  virtual std::vector<FinishedJob> collect(std::chrono::milliseconds patience) = 0;
};

}  // namespace drover
