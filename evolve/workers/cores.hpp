#pragma once

#include <filesystem>
#include <optional>

namespace drover {

/// How many processes can compute at full speed: the cores that this one may run on, or fewer if a container
/// or a batch system limits its processor time. At least 1.
int usable_cores();

namespace detail {

/// The tightest processor quota of this process's control groups, v1 or v2, in cores. `root` holds /proc and
/// /sys.
std::optional<double> processor_quota(const std::filesystem::path& root);

}  // namespace detail
}  // namespace drover
