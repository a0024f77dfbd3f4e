#pragma once

#include <optional>
#include <vector>

#include "cli/arguments/cases.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "evolve/store/run_view.hpp"
#include "strategies/base/features.hpp"

namespace drover::cli {

/// What an ablation path joins.
struct PathEnds {
  Tree start;
  Tree goal;
  std::optional<RunView> run{};  ///< If the goal is a candidate of one.
};

/// The goal is `--pipeline`, where a run stands for its champion. The start is `--from`, or else that of the
/// goal's run.
PathEnds read_path_ends(const Arguments& arguments);

/// What the conditions of branches see of each case.
std::vector<Features> case_features(const std::vector<Case>& cases, const Allowance& allowance);

/// A branch at the top of only one end would make a single step of all that is under it. Where the cases all
/// take one side of such a branch, that side takes its place.
void open_branches(PathEnds& ends, const std::vector<Case>& cases, const Allowance& allowance);

}  // namespace drover::cli
