#pragma once

#include <optional>

#include "cli/arguments/pipeline_argument.hpp"
#include "evolve/store/run_view.hpp"

namespace drover::cli {

/// What an ablation path joins.
struct PathEnds {
  Tree start;
  Tree goal;
  std::optional<RunView> run{};  ///< If the goal is a candidate of one.
};

/// The goal is `--pipeline`. The start is `--from`, or else that of the goal's run.
PathEnds read_path_ends(const Arguments& arguments);

}  // namespace drover::cli
