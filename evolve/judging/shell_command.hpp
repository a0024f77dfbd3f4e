#pragma once

#include <map>
#include <string>

// The commands that a user gives for the shell, with placeholders such as {input}.
namespace drover {

/// So that it works from any folder: each word that names a file or a folder is made absolute, also behind
/// `--option=`, `-I` or `-L`.
std::string with_absolute_paths(const std::string& command);

/// Each placeholder gives way to its path, which stays one name whatever it holds, also within quotes.
std::string with_places_filled(const std::string& command, const std::map<std::string, std::string>& paths);

}  // namespace drover
