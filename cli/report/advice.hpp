#pragma once

#include <string>

#include "evolve/store/run_view.hpp"

namespace drover::cli {

/// Whether to submit a run's result.
struct Advice {
  bool should_submit = false;
  std::string text;
  std::string command{};  ///< Settles what the run leaves open; empty if nothing is.
};

/// It is to submit only a champion that beat the built-in one on the contest's cases, at the contest's
/// budget.
Advice advice_on(const RunView& run, const std::filesystem::path& folder);

/// The champion as `--pipeline` takes it: RUN if it is the result, and RUN:ID otherwise.
std::string champion_word(const RunView& run, const std::filesystem::path& folder);

/// What the run's files hold, and how to name the champion if that is another. Empty without a result.
std::string result_text(const RunView& run, const std::filesystem::path& folder);

/// The gain with its interval, and what the paired test makes of it.
std::string gain_text(const TestFigure& figure);

/// For the terminal, with the command on a line of its own.
std::string advice_text(const Advice& advice);

}  // namespace drover::cli
