#include <fmt/format.h>

#include <algorithm>

#include "cli/output/change_text.hpp"
#include "cli/output/phrases.hpp"
#include "cli/output/terminal.hpp"
#include "cli/results/comparison_text.hpp"
#include "cli/side_by_side/side_by_side.hpp"

namespace drover::cli {
namespace {

std::string settings_table(const std::vector<ListedRun>& runs) {
  std::vector<Row> rows{{""}};
  for (const auto& [name, value] : runs.front().settings) rows.push_back({name});
  for (const ListedRun& run : runs) {
    rows[0].push_back(run.report.folder);
    for (std::size_t i = 0; i < run.settings.size(); ++i) rows[i + 1].push_back(run.settings[i].second);
  }
  return format_table(rows, std::string(runs.size() + 1, '<'));
}

/// Of the runs that share a scale, at even steps of processor time.
std::string progress_table(const std::vector<ListedRun>& runs, std::size_t scale) {
  constexpr int steps = 5;
  std::vector<const ListedRun*> shown;
  double longest = 0;
  std::vector<Row> rows{{"Processor time"}};
  for (const ListedRun& run : runs) {
    if (run.scale != scale || run.progress.empty()) continue;
    shown.push_back(&run);
    longest = std::max(longest, run.progress.back().processor_seconds);
    rows[0].push_back(run.report.folder);
  }
  for (int step = 1; step <= steps && !shown.empty(); ++step) {
    const double time = longest * (static_cast<double>(step) / steps);
    Row row{longest < 60 ? fmt::format("{:.2f} s", time) : clock_time(std::chrono::duration<double>(time))};
    for (const ListedRun* run : shown) {
      std::string& cell = row.emplace_back("-");
      for (const auto& [seconds, fitness] : run->progress) {
        if (seconds <= time) cell = fmt::format("{:.2f}%", 100 * fitness);
      }
    }
    rows.push_back(row);
  }
  return titled_table(
      "The champion's fitness on the selection cases of " + printable(runs[scale].report.folder), rows, ">");
}

std::string gains_table(const std::vector<ListedRun>& runs) {
  std::vector<Row> rows{{"", "Cases", "Start", "95% interval", "Champion", "Gain"}};
  for (const ListedRun& run : runs) {
    if (!run.report.test) {
      rows.push_back({run.report.folder, "0", "-", "-", "-", "not tested yet"});
      continue;
    }
    const PairedScores& scores = run.report.test->scores;
    const Interval start = scores.other().interval();
    const int solved = scores.own().count();
    rows.push_back({run.report.folder, std::to_string(solved),
                    mean_text(start.mean, solved, scores.other_failures()),
                    scores.supports(start) ? fmt::format("{:.1f} to {:.1f}", start.low, start.high) : "-",
                    mean_text(scores.own().mean(), solved, scores.failures()), gain_text(*run.report.test)});
  }
  return titled_table("Each run against its own start, on its test cases", rows, "<>>>><");
}

std::string pairings_section(const std::vector<ListedRun>& runs) {
  std::vector<Row> rows{with_finding_headings({"", "Against", "Cases", "Score", "Against"})};
  std::string unpaired;
  for (const ListedRun& run : runs) {
    if (!run.pairing) continue;
    const auto& [other, obstacle, command, scores, is_held_out] = *run.pairing;
    const std::string& other_name = runs[other].report.folder;
    if (!obstacle.empty()) {
      unpaired += printable(fmt::format("The scores of {} and {} are not comparable: {}.", other_name,
                                        run.report.folder, obstacle));
      unpaired += command.empty() ? "\n" : " This compares them:\n  " + printable(command) + "\n";
      continue;
    }
    const int solved = scores.difference().count();
    rows.push_back(with_finding({run.report.folder, other_name,
                                 std::to_string(scores.cases()) + (is_held_out ? "" : ", not held out"),
                                 mean_text(scores.own().mean(), solved, scores.failures()),
                                 mean_text(scores.other().mean(), solved, scores.other_failures())},
                                {scores}));
  }
  return titled_table("The champions on the test cases that they share", rows, "<<>>>>>>><") +
         (rows.size() > 1 ? finding_legend : "") + (unpaired.empty() ? "" : "\n" + unpaired);
}

std::string champion_changes(const ListedRun& first, const ListedRun& run) {
  constexpr std::size_t most_shown = 10;
  if (!run.changes) return "";
  const std::vector<Change>& changes = *run.changes;
  std::string text = "\n" +
                     paint(printable(fmt::format("From the champion of {} to that of {}", first.report.folder,
                                                 run.report.folder)),
                           Style::cyan) +
                     "\n";
  for (std::size_t i = 0; i < std::min(changes.size(), most_shown); ++i)
    text += "  " + change_text(changes[i]) + "\n";
  if (changes.size() > most_shown) text += fmt::format("  and {} more\n", changes.size() - most_shown);
  return changes.empty() ? text + "  They are the same.\n" : text;
}

}  // namespace

std::string side_by_side_text(const std::vector<ListedRun>& runs) {
  std::string text = settings_table(runs) + gains_table(runs);
  for (std::size_t scale = 0; scale < runs.size(); ++scale) text += progress_table(runs, scale);
  text += pairings_section(runs);
  for (std::size_t i = 1; i < runs.size(); ++i) text += champion_changes(runs.front(), runs[i]);
  return text;
}

}  // namespace drover::cli
