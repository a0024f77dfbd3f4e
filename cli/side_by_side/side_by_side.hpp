#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

#include "cli/report/report.hpp"
#include "support/paired_scores.hpp"

namespace drover::cli {

/// The champion's fitness on selection cases after one generation.
struct ProgressPoint {
  double processor_seconds = 0;
  double fitness = 0;
};

/// A run's champion against that of an earlier run of the list.
struct Pairing {
  std::size_t other = 0;
  std::string obstacle{};   ///< Why their scores cannot be compared; empty if they can.
  std::string command{};    ///< Compares them on equal terms.
  PairedScores scores{};    ///< On the test cases that both were given.
  bool is_held_out = true;  ///< Otherwise both were bred on those cases.
};

struct ListedRun {
  Report report;
  std::vector<std::pair<std::string, std::string>> settings{};  ///< The same names for every run.
  double processor_seconds = 0;
  std::vector<ProgressPoint> progress{};  ///< Since its budget or primitives last changed.
  std::size_t scale = 0;  ///< The first run whose fitness is of the same cases, budget and primitives.
  std::optional<std::vector<Change>> changes{};  ///< From the first run's champion, if both can be read.
  std::optional<Pairing> pairing{};  ///< With the first run that allows it. The first run has none.
};

std::vector<ListedRun> read_side_by_side(const std::vector<std::string>& folders);

std::string side_by_side_text(const std::vector<ListedRun>& runs);

/// As docs/report.md describes it. The page is drawn from this alone.
nlohmann::ordered_json side_by_side_json(const std::vector<ListedRun>& runs);

}  // namespace drover::cli
