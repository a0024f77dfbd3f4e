#pragma once

#include <string>

namespace drover::cli {

/// False also for what cannot be a path, such as a long list of seeds.
bool path_exists(const std::string& path);

/// The path that was meant, where `kind` is how the help shows it: FILE, DIR, RUN, P and so on. A file of a
/// run stands for its folder. Other kinds of value are left alone.
std::string meant_path(const std::string& kind, const std::string& typed);

}  // namespace drover::cli
