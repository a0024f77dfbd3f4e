#pragma once

#include <filesystem>
#include <string_view>

namespace drover {

/// Writes the file whole or not at all, and makes the folders on the way. It follows links, and writes a
/// device or a pipe directly. Throws `std::system_error`, which names the file as `shown` if that is given.
void write_file(const std::filesystem::path& file, std::string_view content,
                const std::filesystem::path& shown = {});

/// Where a chain of links at the end of the path leads, whether or not there is a file.
std::filesystem::path link_target(std::filesystem::path file);

}  // namespace drover
