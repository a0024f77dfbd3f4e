#pragma once

#include <optional>
#include <vector>

#include "cli/arguments/cases.hpp"
#include "cli/arguments/options.hpp"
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

/// A branch at the top of only one end would make a single step of all that is under it. Where the cases all
/// take one side of such a branch, that side takes its place.
void open_branches(PathEnds& ends, const std::vector<Case>& cases, const Allowance& allowance);

}  // namespace drover::cli
