#pragma once

#include <string>

#include "cli/ablation/path.hpp"
#include "cli/output/json.hpp"

namespace drover::cli {

/// A table of the steps, and then the smallest pipeline that keeps the gain.
std::string path_text(const AblationPath& path);

/// That of a comparison of the steps, with what each changes and gains.
Json path_json(const AblationPath& path, const Allowance& allowance);

}  // namespace drover::cli
