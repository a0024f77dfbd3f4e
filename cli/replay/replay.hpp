#pragma once

#include <algorithm>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

#include "core/formats.hpp"
#include "core/simulator.hpp"
#include "strategies/base/context.hpp"

namespace drover::cli {

/// All that is shown of one plan.
struct Replay {
  std::string case_name;
  Instance instance;
  int bound = 0;

  std::string author{};        ///< The pipeline's name, or the plan's file.
  Plan plan{Walls(), {}, {}};  ///< Of an illegal plan, the part before the fault.
  std::string fault{};         ///< Empty for a legal plan.
  Verdict verdict{};           ///< On `plan`.

  // Empty for a plan that was read.
  std::string pipeline{};
  std::string budget{};
  std::vector<Stage> stages{};
  std::vector<Milestone> milestones{};
  std::vector<std::string> branches{};  ///< A sentence for each that the pipeline took.
};

/// The score less the bound, in three parts that add up to it.
struct Excess {
  explicit Excess(const Replay& replay)
      : individual_moves(
            static_cast<int>(std::count_if(replay.plan.commands.begin(), replay.plan.commands.end(),
                                           [](const Command& one) { return one.target == Target::robot; }))),
        group_commands(static_cast<int>(replay.plan.commands.size()) - individual_moves - replay.bound),
        off_target(replay.verdict.score - static_cast<int>(replay.plan.commands.size())) {}

  int individual_moves;
  int group_commands;  ///< Less the bound, so it is negative where individual moves do some of their work.
  int off_target;
};

/// For the terminal: the score, the stages and the board.
std::string replay_text(const Replay& replay);

/// What the pipeline did: `branches`, `stages` and `progress`.
nlohmann::ordered_json story_json(const Replay& replay);

/// As docs/results.md describes it.
nlohmann::ordered_json replay_json(const Replay& replay);

/// What the page needs to play the plan.
nlohmann::ordered_json replay_data(const Replay& replay);

/// One HTML file that plays the plan.
std::string replay_page(const Replay& replay);

/// How far each stage lowered the score from the last one known; nothing where either is unknown.
inline std::vector<std::optional<int>> stage_gains(const std::vector<Stage>& stages) {
  std::vector<std::optional<int>> gains(stages.size());
  const Stage* scored = nullptr;
  for (std::size_t i = 0; i < stages.size(); ++i) {
    if (!stages[i].score) continue;
    if (scored != nullptr) gains[i] = *scored->score - *stages[i].score;
    scored = &stages[i];
  }
  return gains;
}

}  // namespace drover::cli
