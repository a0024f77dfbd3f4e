#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "strategies/language/check.hpp"

namespace drover {

/// The newest `version` of pipeline text. Text that names none has version 1.
inline constexpr int pipeline_version = 1;

inline constexpr std::size_t max_pipeline_bytes = std::size_t{1} << 20;

/// Reads a pipeline and fills in its defaults; the result is well typed.
/// Throws InputError with `file`, line and column.
Tree parse(std::string_view text, const Grammar& grammar, const std::string& file = "pipeline");

/// The same for a part of a pipeline that is to stand at `place`.
Tree parse_part(std::string_view text, const Place& place, const Grammar& grammar, const std::string& file);

}  // namespace drover
