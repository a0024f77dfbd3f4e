#pragma once

#include <filesystem>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

#include "cli/report/advice.hpp"
#include "cli/report/report_cases.hpp"
#include "evolve/store/run_view.hpp"
#include "strategies/language/changes.hpp"

namespace drover::cli {

/// A stored candidate. It has no tree if this drover cannot read it, as when it lacks one of its primitives.
struct ReadCandidate : Candidate {
  std::optional<Tree> tree;
};

struct Leader {
  Survivor survivor;
  ReadCandidate candidate;
  std::vector<Change> changes;  ///< From the champion.
};

struct Ancestor {
  ReadCandidate candidate;
  bool was_champion = false;
  std::vector<Change> changes;  ///< From its first parent.

  /// If it was never measured: the descendant that it was made on the way to, in the same generation.
  CandidateId step_towards = 0;
  bool is_ancestor = true;  ///< Otherwise a champion of a line that has ended.
};

/// One mark of a user's program.
struct ReportedMark {
  std::string name;
  int line = 0;
  std::string start;
  std::string end;     ///< In the champion.
  std::string result;  ///< In the run's file.
};

/// A run at one moment, as both the terminal and the page show it.
struct Report {
  std::string folder;
  RunSettings settings;
  std::string bred_for;   ///< A sentence on the run's cases, and on what it may vary.
  std::string case_noun;  ///< "seed" or "file".
  bool is_held_out = true;
  Era era;
  double seconds = 0;
  std::int64_t evaluations = 0;
  std::int64_t candidates = 0;
  std::vector<std::string> notices;  ///< What the reader should know before trusting the figures.
  std::string verdict;               ///< What the test seeds say of the champion, or why they say nothing.
  Advice advice;
  CandidateId result = 0;
  std::string result_text;
  std::optional<TestFigure> test;
  std::vector<Generation> history;
  std::vector<Leader> leaders;
  std::optional<ReadCandidate> champion;
  std::vector<Ancestor> lineage;      ///< The champion, its first parent and so on; then all other champions.
  std::vector<ReportedCase> cases;    ///< Those that the champion solved at the full budget, worst first.
  std::vector<ReportedSplit> splits;  ///< All of them, then by the run's niches.
  std::vector<Tally> operators;
  std::vector<Tally> primitives;
  std::vector<ReportedCase> failures;  ///< The newest.
  std::size_t failed_candidates = 0;
  std::vector<Change> changes;  ///< From the start to the champion.

  std::optional<Program> program;  ///< With one there are no trees, cases, splits or primitives.
  std::vector<ReportedMark> marks;
};

Report read_report(const RunView& run, const std::filesystem::path& folder);

/// One screen: what was gained, whether to submit, what changed, and the next command.
std::string report_text(const Report& report);
/// The same, and then every table.
std::string full_report_text(const Report& report);

/// Each mark's start and end; at most `most_shown` of them, the changed ones first.
std::string marks_table(const std::vector<ReportedMark>& marks, std::size_t most_shown);

/// As docs/report.md describes it. The page is drawn from this alone.
nlohmann::ordered_json report_json(const Report& report);

}  // namespace drover::cli
