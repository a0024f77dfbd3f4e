#pragma once

#include <chrono>
#include <functional>
#include <string_view>

#include "evolve/store/run_view.hpp"
#include "evolve/store/writer_lock.hpp"
#include "support/held_folder.hpp"

namespace drover {

inline constexpr std::string_view champion_file_name = "champion.pipeline";
inline constexpr std::string_view submission_file_name = "submission.cpp";

/// The one writer of a run. What is written between two commits is kept or lost as a whole.
class RunStore : private HeldFolder, private detail::WriterLock, public RunView {
 public:
  /// Makes the folder if need be. Throws `StoreError`, with nothing changed, if the store cannot be trusted.
  /// While another program has it locked, `wait` is called with the time so far, and gives up by returning
  /// false.
  explicit RunStore(const std::filesystem::path& folder,
                    std::function<bool(std::chrono::milliseconds)> wait = nullptr);

  /// The store and the run's files follow it, should it be moved.
  const HeldFolder& folder() const { return *this; }

  /// Until `create` is called, nothing else may be.
  bool is_new() const { return catalogue_ == 0; }
  void create(const RunSettings& settings, const std::string& catalogue, std::int64_t work,
              const ChosenCases& cases = {});

  /// For the present era.
  void set_program(const Program& program);
  void inherit(const InstanceHashes& seen);
  /// From now on, results are filed and looked for under this catalogue.
  void begin_era(const std::string& catalogue, std::int64_t work);

  /// The id of the candidate with this text, which is added if there is none.
  CandidateId intern(const Candidate& candidate);
  /// The same, but a new one is stored as a delta from its parent, until `keep_text`. Most candidates get a
  /// case or two, and their texts would be nine tenths of the store.
  CandidateId intern_lightly(const Candidate& candidate);
  void keep_text(CandidateId id);
  /// For one that may get children: keeps its text if that lies behind a long chain of deltas.
  void keep_within_reach(CandidateId id);
  Candidate existing_candidate(CandidateId id) const;

  std::optional<Result> find_result(const Request& request) const;
  void add_result(const Request& request, const Result& result);

  /// Fills in the generation's era, seconds and evaluations.
  void add_generation(Generation& generation, const std::vector<Survivor>& survivors);
  /// Fills in its seconds.
  void add_crown(Crown& crown);
  void set_test_figure(const TestFigure& figure);

  std::string search_state() const;
  void set_search_state(const std::string& state, CandidateId champion);

  /// False in a new store, and in one from before format 3.
  bool has_chosen_result() const;
  void set_result(CandidateId id, std::int64_t work);

  /// The contents that the run has given its files. `note_written` commits.
  bool has_written(std::string_view content) const;
  void note_written(std::string_view content);

  /// Throws if the store is no longer in its folder.
  void commit();

 private:
  detail::StoreFile& writer();
  void add_choices(const RunSettings& settings, const ChosenCases& cases);
  void use_catalogue(const std::string& catalogue);
  void size_log();
  double seconds_so_far() const;

  std::int64_t catalogue_ = 0;
  std::int64_t evaluations_ = 0;
  double earlier_seconds_ = 0;
  std::chrono::steady_clock::time_point opened_ = std::chrono::steady_clock::now();
};

}  // namespace drover
