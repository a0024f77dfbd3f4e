#pragma once

#include <string>

#include "evolve/store/run_view.hpp"

namespace drover::cli {

/// Whether to submit a run's champion.
struct Advice {
  bool should_submit = false;
  std::string text;
  std::string command{};  ///< Settles what the run leaves open; empty if nothing is.
};

/// It is to submit only a champion that beat the built-in one on the contest's cases, at the contest's
/// budget.
Advice advice_on(const RunView& run, const std::filesystem::path& folder);

/// For the terminal, with the command on a line of its own.
std::string advice_text(const Advice& advice);

}  // namespace drover::cli
