#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/text.hpp"

namespace drover::cli {

/// The file that an argument names, where `-` is standard input.
Text read_argument(const std::string& file);

/// The same, with a warning for a plan that we can read and the judge cannot.
Text read_plan_argument(const std::string& file);

}  // namespace drover::cli
