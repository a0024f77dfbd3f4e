#pragma once

#include <chrono>
#include <functional>
#include <string_view>

#include "evolve/store/run_view.hpp"
#include "evolve/store/writer_lock.hpp"

namespace drover {

inline constexpr std::string_view champion_file_name = "champion.pipeline";
inline constexpr std::string_view submission_file_name = "submission.cpp";

/// The one writer of a run. What is written between two commits is kept or lost as a whole.
class RunStore : private detail::WriterLock, public RunView {
 public:
  /// Makes the folder if need be. Throws `StoreError`, with nothing changed, if the store cannot be trusted.
  /// While another program has it locked, `wait` is called with the time so far, and may throw to give up.
  explicit RunStore(const std::filesystem::path& folder,
                    std::function<void(std::chrono::milliseconds)> wait = nullptr);

  /// Until `create` is called, nothing else may be.
  bool is_new() const { return catalogue_ == 0; }
  void create(const RunSettings& settings, const std::string& catalogue, std::int64_t work,
              const ChosenCases& cases = {});

  /// From now on, results are filed and looked for under this catalogue.
  void begin_era(const std::string& catalogue, std::int64_t work);

  /// The id of the candidate with this text, which is added if there is none.
  CandidateId intern(const Candidate& candidate);
  Candidate existing_candidate(CandidateId id) const;

  std::optional<Result> find_result(const Request& request) const;
  void add_result(const Request& request, const Result& result);

  /// Fills in the generation's era, seconds and evaluations.
  void add_generation(Generation& generation, const std::vector<Survivor>& survivors);
  void set_test_figure(const TestFigure& figure);

  std::string search_state() const;
  void set_search_state(const std::string& state, CandidateId champion);

  /// The contents that the run has given its files. `note_written` commits.
  bool has_written(std::string_view content) const;
  void note_written(std::string_view content);

  void commit();

  [[noreturn]] void fail_as_damaged(const std::string& detail) const;

 private:
  detail::Database& writer();
  void add_choices(const RunSettings& settings, const ChosenCases& cases);
  void size_log();
  double seconds_so_far() const;

  std::int64_t catalogue_ = 0;
  std::int64_t evaluations_ = 0;
  double earlier_seconds_ = 0;
  std::chrono::steady_clock::time_point opened_ = std::chrono::steady_clock::now();
};

}  // namespace drover
