#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace drover::cli {

/// cli/pages/`name` as one file that works offline: with its style sheets, its script and what that imports,
/// and `data`, which the script gets from `pageData()`. Modules share one scope there, so their top-level
/// names must differ, and an import may not rename.
std::string render_page(const std::string& name, const nlohmann::json& data);

}  // namespace drover::cli
