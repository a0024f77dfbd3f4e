#pragma once

#include <filesystem>
#include <string>

#include "evolve/store/run_view.hpp"

namespace drover::cli {

/// The run's champion, its test figure, what to type next and what the run's files hold. Warns if the
/// champion failed in the test.
std::string outcome_text(const RunView& run, const std::filesystem::path& folder);

}  // namespace drover::cli
