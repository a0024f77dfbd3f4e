#pragma once

#include <string>
#include <vector>

#include "cli/arguments/cases.hpp"

namespace drover::cli {

/// Compiles the source as the judge does, by $CXX or g++, runs it on the cases and prints its scores. Throws
/// if the compiler or any case fails.
void check_submission(const std::string& source, const std::vector<Case>& cases, int jobs);

}  // namespace drover::cli
