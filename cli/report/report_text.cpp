#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <utility>

#include "cli/output/change_text.hpp"
#include "cli/output/phrases.hpp"
#include "cli/output/table.hpp"
#include "cli/output/terminal.hpp"
#include "cli/report/report.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"
#include "strategies/language/wording.hpp"

namespace drover::cli {
namespace {

using Seconds = std::chrono::duration<double>;

/// The terminal shows this many rows of a long table; the page shows all.
constexpr std::size_t most_rows = 10;
constexpr std::size_t worst_cases_shown = 5;
constexpr std::size_t changes_on_screen = 6;

template <class Item>
std::span<const Item> first_of(const std::vector<Item>& items, std::size_t count) {
  return {items.data(), std::min(items.size(), count)};
}

std::string candidate_label(CandidateId id) { return id == 0 ? "-" : fmt::format("#{}", id); }
std::string fitness_text(double fitness) { return fmt::format("{:.2f}%", 100 * fitness); }

std::string opening_section(const Report& report) {
  std::string text = fmt::format(
      "{}: {} in {}, {} candidates, {} evaluations{}\n", paint(printable(report.folder), Style::bold),
      counted(static_cast<int>(report.history.size()), "generation"), clock_time(Seconds(report.seconds)),
      report.candidates, report.evaluations,
      report.program ? "" : fmt::format(", {} units of work a case", report.era.work));
  text += printable(report.bred_for) + "\n";
  for (const std::string& notice : report.notices) text += paint(notice, Style::yellow) + "\n";
  return text + report.verdict + "\n" + advice_text(report.advice) +
         (report.result == 0 ? "" : printable(report.result_text) + "\n");
}

std::string changes_section(const Report& report) {
  if (report.program) return marks_table(report.marks, changes_on_screen + 2);
  if (report.changes.empty()) return "";
  std::string text = "\n" + paint("What changed from the start", Style::cyan) + "\n";
  for (const Change& change : first_of(report.changes, changes_on_screen))
    text += "  " + change_text(change) + "\n";
  const std::size_t more = report.changes.size() - std::min(report.changes.size(), changes_on_screen);
  return more == 0 ? text : text + fmt::format("  and {} more\n", more);
}

std::string history_section(const Report& report) {
  const std::vector<Generation>& history = report.history;
  std::vector<Row> rows{{"Generation", "Time", "Leader", "Training", "Champion", "Selection", ""}};
  const std::size_t count = std::min(history.size(), most_rows);
  int era = history.empty() ? 0 : history.front().era;
  for (std::size_t row = 0; row < count; ++row) {
    const Generation& at = history[count == 1 ? 0 : row * (history.size() - 1) / (count - 1)];
    rows.push_back({std::to_string(at.number), clock_time(Seconds(at.seconds)), candidate_label(at.leader),
                    fitness_text(at.training_fitness), candidate_label(at.champion),
                    at.champion == 0 ? "-" : fitness_text(at.selection_fitness),
                    std::exchange(era, at.era) == at.era ? ""
                    : report.program                     ? "new source"
                                                         : "new budget or primitives"});
  }
  return titled_table(fmt::format("Fitness ({}) on training and selection cases",
                                  report.program ? "relative to the start" : "bound / score"),
                      rows, ">>>>>><");
}

std::string leaders_section(const Report& report) {
  std::vector<Row> rows{
      {"", "Best at", "Cases", "Fitness", "Lead", "95% interval", "Differs from the champion in"}};
  for (const auto& [survivor, candidate, changes] : report.leaders) {
    const Interval& lead = survivor.lead;
    const bool leads = rows.size() == 1;
    const bool is_champion = report.champion && report.champion->id == candidate.id;
    rows.push_back({candidate_label(candidate.id), survivor.niche.empty() ? "all" : survivor.niche,
                    std::to_string(survivor.cases), fitness_text(survivor.fitness.mean),
                    leads ? "leader" : fmt::format("{:+.2f}", 100 * lead.mean),
                    leads ? "" : fmt::format("{:+.2f} to {:+.2f}", 100 * lead.low, 100 * lead.high),
                    is_champion ? "(the champion)" : changes_text(changes)});
  }
  return titled_table("Leaders, paired with the first on training cases", rows, "<<>>>><");
}

bool reads(const Tree& tree, const std::string& feature) {
  return tree.name == feature || std::any_of(tree.children.begin(), tree.children.end(),
                                             [&](const Tree& child) { return reads(child, feature); });
}

std::string legend_of(const Tree& pipeline) {
  std::vector<Row> rows{{"Feature", "Meaning"}};
  for (const Symbol& symbol : pipeline_grammar().symbols) {
    if (symbol.is_feature() && reads(pipeline, symbol.name)) rows.push_back({symbol.name, symbol.help});
  }
  return titled_table("What its formulas read", rows, "<<");
}

std::string champion_section(const Report& report) {
  if (!report.champion) return "";
  const ReadCandidate& champion = *report.champion;
  std::vector<Row> rows{{"", "Generation", "Made by", "Change"}};
  std::size_t measured = 0;
  for (const auto& [candidate, was_champion, changes, step_towards, is_ancestor] : report.lineage) {
    if (!was_champion && step_towards == 0 && ++measured > most_rows) continue;
    const std::string step = !is_ancestor        ? ", of another line"
                             : step_towards == 0 ? ""
                                                 : ", a step to " + candidate_label(step_towards);
    const std::string mate =
        candidate.other_parent == 0 ? "" : " with " + candidate_label(candidate.other_parent);
    rows.push_back({candidate_label(candidate.id) + (was_champion ? "*" : ""),
                    std::to_string(candidate.generation), fmt::format("{}{}{}", candidate.origin, mate, step),
                    changes_text(changes)});
  }
  const std::size_t older = report.lineage.size() - (rows.size() - 1);
  return fmt::format("\n{}\n{}{}{}", paint("Champion " + candidate_label(champion.id), Style::cyan),
                     champion.tree
                         ? pretty(*champion.tree, pipeline_grammar()) + "\n" + legend_of(*champion.tree)
                     : report.program ? ""
                                      : printable(champion.pipeline) + "\n",
                     titled_table("Its ancestry (* was champion)", rows, "<><<"),
                     older == 0 ? "" : fmt::format("and {} more\n", older));
}

std::string splits_section(const std::vector<ReportedSplit>& splits) {
  std::vector<Row> rows{{"", "Cases", "Score", "Bound", "Over bound"}};
  for (const auto& [name, cases, score, bound, failures] : splits) {
    rows.push_back({name, std::to_string(cases), mean_text(score, cases, failures),
                    fmt::format("{:.1f}", bound),
                    bound == 0 ? "-" : fmt::format("{:+.1f}%", 100 * (score / bound - 1))});
  }
  return titled_table("The champion's mean score, on all its cases at the full budget", rows, "<");
}

std::string tallies_section(const std::string& title, const std::vector<Tally>& tallies) {
  std::vector<Row> rows{{"", "Bred", "Survived", "Champions"}};
  for (const auto& [name, bred, survived, champions] : tallies) {
    rows.push_back({name, std::to_string(bred), std::to_string(survived), std::to_string(champions)});
  }
  return titled_table(title, rows, "<");
}

std::string worst_cases_section(const Report& report) {
  std::vector<Row> rows{{"K", "W", "Score", "Bound", "Replay"}};
  for (const ReportedCase& worst : first_of(report.cases, worst_cases_shown)) {
    const Result& result = worst.evaluation.result;
    rows.push_back({std::to_string(worst.robots), std::to_string(worst.segments),
                    std::to_string(result.score), std::to_string(result.bound), printable(worst.command)});
  }
  return titled_table("The champion's worst " + report.case_noun + "s", rows, ">>>><");
}

std::string failures_section(const Report& report) {
  if (report.failures.empty()) return "";
  std::string text =
      "\n" + paint(counted(static_cast<int>(report.failed_candidates), "candidate") + " failed", Style::red) +
      "\n";
  for (const ReportedCase& failed : report.failures) {
    const Request& request = failed.evaluation.request;
    const std::string where =
        failed.file.empty() ? fmt::format("seed {}", request.seed) : printable(failed.file);
    text += fmt::format("{}{}: {}\n  {}\n", candidate_label(request.candidate),
                        report.program ? " on " + where : "", printable(failed.evaluation.result.failure),
                        printable(failed.command));
  }
  return text;
}

}  // namespace

std::string marks_table(const std::vector<ReportedMark>& marks, std::size_t most_shown) {
  std::vector<ReportedMark> shown = marks;
  if (marks.size() > most_shown)
    std::stable_partition(shown.begin(), shown.end(),
                          [](const ReportedMark& mark) { return mark.start != mark.end; });
  std::vector<Row> rows{{"Mark", "Line", "Start", "End"}};
  for (const ReportedMark& mark : first_of(shown, most_shown))
    rows.push_back({mark.name, std::to_string(mark.line), mark.start, mark.end});
  return titled_table("The marks, in your file and in the champion", rows, "<><<") +
         (marks.size() > most_shown ? fmt::format("and {} more\n", marks.size() - most_shown) : "");
}

std::string report_text(const Report& report) {
  const std::string folder = printable(run_word(report.folder));
  const std::string failed =
      report.failed_candidates == 0
          ? ""
          : counted(static_cast<int>(report.failed_candidates), "candidate") + " failed. ";
  return opening_section(report) + changes_section(report) +
         fmt::format(
             "\n{0}Next, search on or see every table:\n  {1} evolve --dir {2}\n  {1} report {2} --full\n",
             failed, own_command(), folder);
}

std::string full_report_text(const Report& report) {
  return opening_section(report) + marks_table(report.marks, report.marks.size()) + history_section(report) +
         leaders_section(report) + champion_section(report) + splits_section(report.splits) +
         tallies_section("Operators", report.operators) + tallies_section("Primitives", report.primitives) +
         worst_cases_section(report) + failures_section(report);
}

}  // namespace drover::cli
