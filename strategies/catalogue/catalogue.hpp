#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "strategies/language/grammar.hpp"

namespace drover {

/// The grammar of this program's primitives. Throws InputError if one is declared badly.
const Grammar& pipeline_grammar();

/// The pipeline in strategies/pipelines/NAME.pipeline, if there is one.
std::optional<Tree> builtin_pipeline(std::string_view name);

std::vector<std::string> builtin_pipeline_names();

}  // namespace drover
