#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "evolve/store/chosen_cases.hpp"
#include "evolve/store/program.hpp"

namespace drover {

namespace detail {
class StoreFile;
}

/// How the candidates of one operator, or those that use one primitive, have fared.
struct Tally {
  std::string name;
  int bred = 0;
  int survived = 0;   ///< Outlived a generation.
  int champions = 0;  ///< Became champion.
};

/// Whether the folder has a store.
bool is_run_folder(const std::filesystem::path& folder);

/// A command line that repeats the evaluation.
std::string reproduce_command(const std::filesystem::path& folder, const Request& request,
                              const std::string& program = "drover", const ChosenCases& cases = {});

/// Reads a run as it was when the view was opened, also while it runs, from any host, and changes
/// nothing in its folder. Throws `StoreError`, also if any of the store is damaged.
class RunView {
 public:
  explicit RunView(const std::filesystem::path& folder);
  RunView(RunView&& other) noexcept;
  ~RunView();

  RunSettings settings() const;
  ChosenCases cases() const;
  /// That of the present era, if the run breeds a user's program.
  std::optional<Program> program() const;
  /// The files that this run, or any run that it started from, trained or selected on.
  InstanceHashes seen_instances() const;
  Era era() const;  ///< The present one.
  double seconds() const;
  /// The time of all stored evaluations, each of which had one core.
  double processor_seconds() const;
  /// The same up to the end of each generation of `history()`. Evaluations have no date, so this is an
  /// estimate: it shares out the total by each generation's evaluations and budget.
  std::vector<double> processor_seconds_by_generation() const;
  std::int64_t evaluation_count() const;
  std::int64_t candidate_count() const;

  std::optional<Candidate> candidate(CandidateId id) const;
  std::optional<Candidate> champion() const;  ///< A run from scratch has none at first.

  /// What the run's files hold, and what `--pipeline RUN` means.
  std::optional<Candidate> result() const;
  /// The budget at which it became the result; 0 for a start that only waits to be beaten.
  std::int64_t result_work() const;
  /// What the test cases are for: a program's result once it is bred, and otherwise the champion.
  std::optional<Candidate> tested() const;
  /// The starting pipelines as the search got them. The whole of a built-in one is a child of its side.
  std::vector<CandidateId> starts() const;

  /// The start that the test compares the champion with; before any test, its oldest ancestor.
  Candidate start_of(Candidate champion) const;

  /// All of a candidate's, under every catalogue; the newest catalogue and the largest budget come first.
  std::vector<Evaluation> evaluations(CandidateId id) const;

  /// Those of the present era at its full budget, on seeds of every purpose, by rising seed.
  std::vector<Evaluation> full_evaluations(CandidateId id) const;

  /// The first failure of each candidate that has one, newest candidate first.
  std::vector<Evaluation> failures() const;
  /// With the present primitives. A whole start also answers for its side.
  bool has_failed(CandidateId id) const;

  std::vector<Generation> history() const;
  std::vector<Crown> crowns() const;
  /// All that have ever been champion.
  std::set<CandidateId> all_champions() const;

  /// Those of the last generation: the leader, the other elites by rank, then the specialists.
  std::vector<Survivor> survivors() const;

  /// What is `tested` beside the best start, once a call of `evolve` has run to its end.
  std::optional<TestFigure> test_figure() const;
  /// From the test cases that both have; nothing if those are too few.
  std::optional<TestFigure> test_figure(CandidateId champion, CandidateId start) const;

  /// Both are sorted by success, and leave out the probes with which constants are tuned.
  std::vector<Tally> operator_tallies() const;
  std::vector<Tally> primitive_tallies() const;

  [[noreturn]] void fail_as_damaged(const std::string& detail) const;

 protected:
  explicit RunView(std::unique_ptr<detail::StoreFile> store);
  detail::StoreFile& store() const { return *store_; }

 private:
  std::unique_ptr<detail::StoreFile> store_;
};

}  // namespace drover
