#pragma once

#include "cli/output/terminal.hpp"
#include "evolve/run/run.hpp"

namespace drover::cli {

/// Shows a run's progress on standard error, and stops the run on SIGINT, SIGTERM or SIGHUP.
class EvolveConsole : public RunObserver {
 public:
  explicit EvolveConsole(const RunOptions& options);

  void on_note(const std::string& sentence) override;
  void on_program() override { is_program_ = true; }
  void on_generation(const Generation& generation, std::chrono::duration<double> since_gain) override;
  void on_crown(const Crown& crown, const std::vector<Change>& changes) override;
  void on_failure(const FailedCase& failed) override;
  bool on_progress(const Progress& progress) override;

  /// Prints the champion, its test figure and what to type next, on standard output.
  void print_outcome(const std::filesystem::path& folder);

 private:
  using Clock = RunOptions::Clock;

  /// Nothing while it cannot be told.
  std::optional<Clock::duration> time_left() const;
  void print_line(const std::string& line);

  const RunOptions& options_;
  bool is_program_ = false;
  ProgressBar bar_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_drawn_;
  Clock::time_point last_printed_ = start_;
  std::optional<Clock::time_point> last_generation_ends_;  ///< At the pace so far.
  int generations_done_ = 0;                               ///< In this call.
  int failures_ = 0;                                       ///< Not those of starting pipelines.
};

}  // namespace drover::cli
