#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "evolve/search/problem.hpp"
#include "evolve/store/chosen_cases.hpp"
#include "strategies/language/changes.hpp"

namespace drover {

/// What a call says of a user's program. A resumed run has the rest.
struct ProgramOptions {
  std::optional<std::string> file{};
  std::optional<std::string> compile{};
  Judge judge{};
  std::optional<std::chrono::nanoseconds> time_limit{};
  /// Of each other run that it starts from: the texts of its start and of its champion.
  std::vector<std::pair<std::string, std::string>> heirlooms{};
};

/// One call of the search. A setting that is left out takes the run's value, or a default for a new run.
struct RunOptions {
  using Clock = std::chrono::steady_clock;

  std::filesystem::path folder;
  std::optional<Clock::time_point> deadline{};
  std::optional<int> generations{};  ///< Of the whole run.
  std::optional<int> population{};
  std::optional<std::int64_t> work{};
  std::optional<std::uint64_t> rng_seed{};
  std::vector<Tree> starts{};  ///< Those that a resumed run has not seen join it.
  bool from_scratch = false;
  bool population_follows_workers = false;  ///< Whether the default may grow to keep all workers busy.
  ChosenCases cases{};                      ///< Files, or values of K and W. They need `Problem::for_cases`.
  std::vector<std::string> vary{};          ///< As in `RunSettings`.
  std::vector<std::string> without{};       ///< As in `RunSettings`.
  bool is_fine = false;
  InstanceHashes seen{};  ///< The files that the starts were bred on.
  ProgramOptions program{};
};

struct Progress {
  std::string activity;          ///< Such as "generation 3".
  std::int64_t evaluations = 0;  ///< Of this call.
};

/// The first failure of a candidate, with what is needed to repeat it.
struct FailedCase {
  const Request& request;
  const Result& result;
  bool is_start;
  std::filesystem::path folder;
  const ChosenCases& cases;
};

/// Hears what a run does, and can stop it.
class RunObserver {
 public:
  virtual ~RunObserver() = default;

  virtual void on_note(const std::string& /*sentence*/) {}
  /// The run breeds a user's program.
  virtual void on_program() {}
  virtual void on_generation(const Generation& /*generation*/, std::chrono::duration<double> /*since_gain*/) {
  }
  /// `changes` lead from the previous champion to the new one.
  virtual void on_crown(const Crown& /*crown*/, const std::vector<Change>& /*changes*/) {}

  virtual void on_failure(const FailedCase& /*failed*/) {}

  /// Called at least ten times a second. The run stops at once if it returns false.
  virtual bool on_progress(const Progress& /*progress*/) { return true; }
};

/// Creates or resumes the run in `options.folder`, searches until the deadline or the last generation, and
/// then measures the champion on test seeds. Returns where the folder then is, for a `RunView`, or nothing if
/// it was stopped while it tried a user's program for the first time.
///
/// It waits for as long as another program has the store locked, up to the deadline.
///
/// Throws `StoreError`, and `InputError` for options that contradict the run's.
std::filesystem::path evolve(const Problem& problem, Evaluator& evaluator, const RunOptions& options,
                             RunObserver& observer);

}  // namespace drover
