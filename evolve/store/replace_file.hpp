#pragma once

#include <filesystem>
#include <string_view>

namespace drover::detail {

/// Whatever happens, the file holds either its old or its new content. Throws `StoreError`.
void replace_file(const std::filesystem::path& file, std::string_view content);

}  // namespace drover::detail
