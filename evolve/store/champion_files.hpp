#pragma once

#include <optional>

#include "evolve/store/run_store.hpp"

namespace drover::detail {

/// Gives one of the run's files this content. If it holds anything that the run is not known to have written,
/// that is kept under another name, which is returned. Throws `StoreError`.
std::optional<std::filesystem::path> update_file(RunStore& store, const std::filesystem::path& file,
                                                 std::string_view content);

}  // namespace drover::detail
