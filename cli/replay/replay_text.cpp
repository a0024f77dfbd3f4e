#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "cli/output/table.hpp"
#include "cli/output/terminal.hpp"
#include "cli/replay/board_text.hpp"
#include "cli/replay/replay.hpp"
#include "core/generator.hpp"

namespace drover::cli {
namespace {

int count_added_walls(const Replay& replay) {
  int count = 0;
  for (Cell cell = 0; cell < max_cells; ++cell) {
    for (const Direction side : {down, right}) {
      if (replay.plan.walls.blocks(cell, side) && !replay.instance.walls.blocks(cell, side)) ++count;
    }
  }
  return count;
}

std::string score_lines(const Replay& replay) {
  const Verdict& verdict = replay.verdict;
  if (!replay.fault.empty())
    return paint("Score = 0", Style::red) + "\nThe plan is illegal, and shown up to its fault.\n";
  std::string text = fmt::format("{}\nBound = {}",
                                 paint(fmt::format("Score = {}", verdict.score), Style::bold), replay.bound);
  if (verdict.score > 0) text += fmt::format(", {:.1f}% of the score", 100.0 * replay.bound / verdict.score);
  const Excess excess(replay);
  return text + fmt::format(
                    "\nOver the bound: {} = {:+} group commands, {:+} individual moves, {:+} for robots off "
                    "target\n",
                    verdict.score - replay.bound, excess.group_commands, excess.individual_moves,
                    excess.off_target);
}

std::string plan_lines(const Replay& replay) {
  const std::vector<Command>& commands = replay.plan.commands;
  const int moves = Excess(replay).individual_moves;
  return fmt::format(
      "Commands: {} group, {} individual\nGroups: {}, added walls: {}, robots off target: {}\n",
      std::ssize(commands) - moves, moves,
      std::set(replay.plan.groups.begin(), replay.plan.groups.end()).size(), count_added_walls(replay),
      replay.verdict.robots_off_target);
}

std::string stages_table(const std::vector<Stage>& stages) {
  const auto known = [](std::optional<int> value) { return value ? std::to_string(*value) : "-"; };
  const std::vector<std::optional<int>> gains = stage_gains(stages);
  std::vector<Row> rows{{"Stage", "Work", "Time", "Score", "Gain"}};
  for (std::size_t i = 0; i < stages.size(); ++i) {
    const std::chrono::duration<double, std::milli> time = stages[i].time;
    rows.push_back({stages[i].name, std::to_string(stages[i].work), fmt::format("{:.1f} ms", time.count()),
                    known(stages[i].score), known(gains[i])});
  }
  return format_table(rows);
}

}  // namespace

std::string replay_text(const Replay& replay) {
  std::string text = fmt::format("{} on {} (K = {}, W = {}){}\n\n{}\n", printable(replay.author),
                                 printable(replay.case_name), replay.instance.robot_count(),
                                 count_segments(replay.instance.walls),
                                 replay.budget.empty() ? "" : " with " + replay.budget, board_text(replay));
  for (const std::string& branch : replay.branches) text += "Branch: " + branch + '\n';
  if (!replay.branches.empty()) text += '\n';
  if (!replay.stages.empty()) text += stages_table(replay.stages) + '\n';
  return text + plan_lines(replay) + score_lines(replay);
}

}  // namespace drover::cli
