#include "cli/results/comparison_text.hpp"

#include <fmt/format.h>

#include "cli/output/phrases.hpp"
#include "cli/output/table.hpp"
#include "cli/output/terminal.hpp"

namespace drover::cli {
namespace {

/// Numbered where there are several, since names may be equal once they are cut to fit.
std::string contender_label(const Comparison& comparison, std::size_t contender) {
  const std::string& name = comparison.contenders[contender].name;
  const std::string start = fmt::format("{:.57}", name);
  const std::string fitted = start == name ? name : start + "...";
  return comparison.contenders.size() == 1 ? fitted : fmt::format("{} {}", contender + 1, fitted);
}

std::string summary_mean(const Summary& summary) {
  return mean_text(summary.score.mean(), summary.score.count(), summary.failures);
}

std::string standings_table(const Comparison& comparison, const Split& all) {
  std::vector<Row> rows{{"", "Mean", "Relative", "Bound/score", "Wins", "Ties", "Failures", "Off target",
                         "Memory", "Slowest", ""}};
  for (std::size_t i = 0; i < comparison.contenders.size(); ++i) {
    const Summary summary = summarise(all, i);
    rows.push_back(
        {contender_label(comparison, i), summary_mean(summary),
         fmt::format("{:.2f}%", 100 * summary.relative_score.mean()),
         fmt::format("{:.2f}%", 100 * summary.bound_share.mean()), std::to_string(summary.wins),
         std::to_string(summary.ties), std::to_string(summary.failures),
         std::to_string(summary.robots_off_target), fmt::format("{:.0f} MiB", summary.peak_memory_mib),
         fmt::format("{:.3f} s", summary.slowest->attempts[i].seconds), summary.slowest->source.name()});
  }
  if (!comparison.is_foreign()) return format_table(rows, "<>>>>>>>>><");
  for (Row& row : rows) {
    for (const int of_own_contest : {7, 3}) row.erase(row.begin() + of_own_contest);
  }
  return format_table(rows, "<>>>>>>><");
}

std::string splits_table(const Comparison& comparison, const std::vector<Split>& splits) {
  std::vector<Row> rows;
  const auto add_row = [&](const std::string& label, const auto& cell) {
    rows.push_back({label});
    for (const Split& split : splits) rows.back().push_back(cell(split));
  };
  add_row("Mean score", [](const Split& split) { return split.name; });
  for (std::size_t i = 0; i < comparison.contenders.size(); ++i) {
    add_row(contender_label(comparison, i),
            [i](const Split& split) { return summary_mean(summarise(split, i)); });
  }
  add_row("Bound", [](const Split& split) { return fmt::format("{:.1f}", split.mean_bound()); });
  add_row("Cases", [](const Split& split) { return std::to_string(split.cases.size()); });
  return format_table(rows);
}

std::string differences_table(const Comparison& comparison, const Split& all) {
  const std::vector<Finding> findings = findings_of(comparison, all);
  std::vector<Row> rows{with_finding_headings({"Against " + contender_label(comparison, 0)})};
  for (std::size_t i = 1; i < findings.size(); ++i)
    rows.push_back(with_finding({contender_label(comparison, i)}, findings[i]));
  if (!comparison.decision) return format_table(rows, "<>>>><") + finding_legend;
  return format_table(rows, "<>>>><") + fmt::format(
                                            "The verdict after {} cases is the sequential test's, with a "
                                            "margin of {:g}%. The p-value and the\n"
                                            "interval do not allow for stopping early.\n",
                                            all.cases.size(), 100 * comparison.decision->margin());
}

std::string failure_lines(const Comparison& comparison, std::size_t contender) {
  constexpr int most_shown = 5;
  std::string text;
  int count = 0;
  for (const CaseResult& result : comparison.cases) {
    const Attempt& made = result.attempts[contender];
    if (!made.failed() || ++count > most_shown) continue;
    text += fmt::format("  {}: {}: {}\n", printable(result.source.name()),
                        paint(name_of(made.failure), Style::red), printable(made.cause));
  }
  if (count == 0) return {};
  if (count > most_shown) text += fmt::format("  and {} more\n", count - most_shown);
  const std::string heading = "Failures of " + printable(contender_label(comparison, contender));
  return fmt::format("\n{} (left out of its mean; their relative score is 0)\n{}",
                     paint(heading, Style::bold), text);
}

}  // namespace

std::string lead_text(const Finding& finding) {
  return fmt::format("{:+.2f}%", 100 * finding.scores.lead().mean());
}

Row with_finding_headings(Row row) {
  row.insert(row.end(), {"Lead", "p", "Difference", "95% interval", ""});
  return row;
}

Row with_finding(Row row, const Finding& finding) {
  const PairedScores& scores = finding.scores;
  const int solved = scores.difference().count();
  const Interval interval = scores.difference().interval();
  std::string mean = solved == 0 ? "-" : fmt::format("{:+.2f}", interval.mean);
  if (solved > 0 && solved < scores.cases()) mean += fmt::format(" (on the {} that both solved)", solved);
  const std::string reason = finding.reason();
  row.insert(
      row.end(),
      {lead_text(finding), finding.p_value < 0.001 ? "<0.001" : fmt::format("{:.3f}", finding.p_value), mean,
       scores.supports(interval) ? fmt::format("{:+.2f} to {:+.2f}", interval.low, interval.high) : "-",
       finding.verdict() + (reason.empty() ? "" : " (" + reason + ")")});
  return row;
}

std::string comparison_text(const Comparison& comparison) {
  if (comparison.cases.empty()) return {};
  const std::vector<Split> splits = split_cases(comparison);
  std::string text = standings_table(comparison, splits.front());
  if (!comparison.is_foreign()) text += '\n' + splits_table(comparison, splits);
  if (comparison.contenders.size() > 1) text += '\n' + differences_table(comparison, splits.front());
  for (std::size_t i = 0; i < comparison.contenders.size(); ++i) text += failure_lines(comparison, i);
  if (!comparison.notes.empty()) text += '\n';
  for (const std::string& note : comparison.notes) text += printable(note) + '\n';
  return text;
}

}  // namespace drover::cli
