#pragma once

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
};

/// For the terminal: the score, the stages and the board.
std::string replay_text(const Replay& replay);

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
