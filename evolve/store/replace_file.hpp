#pragma once

#include <filesystem>
#include <string_view>

namespace drover::detail {

/// Whatever happens, the file never holds a part of its new content, and the old is not lost before the new
/// is whole. If `kept` is given, the old file gets that name. Throws `StoreError`.
void replace_file(const std::filesystem::path& file, std::string_view content,
                  const std::filesystem::path& kept = {});

}  // namespace drover::detail
