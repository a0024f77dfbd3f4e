#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace drover::cli {

/// The page in cli/pages/`name` as one file that works offline: in the shared frame, with its style sheets,
/// its script and what that imports, and `data`, which the script gets from `pageData()`. Only a page with
/// null for data may load scripts beside it. Modules share one scope, so their top-level names must differ,
/// and an import may not rename.
std::string render_page(const std::string& name, const nlohmann::ordered_json& data);

}  // namespace drover::cli
