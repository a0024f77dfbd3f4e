#include "evolve/workers/cores.hpp"

#include <sched.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <fstream>
#include <sstream>
#include <string>
#include <thread>
#include <vector>

namespace drover {
namespace {

bool lists_cpu(const std::string& controllers) {
  return ("," + controllers + ",").find(",cpu,") != std::string::npos;
}

/// A line of /proc/self/cgroup is `ID:CONTROLLERS:PATH`, with no controllers for v2.
std::optional<std::filesystem::path> own_control_group(const std::filesystem::path& root, bool is_v2) {
  std::ifstream lines(root / "proc/self/cgroup");
  std::string id;
  std::string controllers;
  std::string path;
  while (getline(lines, id, ':') && getline(lines, controllers, ':') && getline(lines, path)) {
    if (is_v2 ? controllers.empty() : lists_cpu(controllers)) return path;
  }
  return std::nullopt;
}

/// The folders of this process's group and of those above it, if the line of /proc/self/mountinfo shows them:
/// `ID PARENT DEVICE TOP-GROUP MOUNT-POINT OPTIONS... - TYPE SOURCE CONTROLLERS`.
std::vector<std::filesystem::path> control_folders(const std::filesystem::path& root,
                                                   const std::string& mount) {
  std::istringstream fields(mount);
  std::string skipped;
  std::string top;
  std::string mount_point;
  std::string type;
  std::string controllers;
  fields >> skipped >> skipped >> skipped >> top >> mount_point;
  while (fields >> skipped && skipped != "-") continue;
  fields >> type >> skipped >> controllers;
  if (type != "cgroup2" && (type != "cgroup" || !lists_cpu(controllers))) return {};
  const std::optional<std::filesystem::path> group = own_control_group(root, type == "cgroup2");
  if (!group) return {};

  const auto unescaped = [](const std::string& field) -> std::filesystem::path {
    return boost::replace_all_copy(boost::replace_all_copy(field, "\\040", " "), "\\134", "\\");
  };
  std::vector folders{root / unescaped(mount_point).relative_path()};
  for (const std::filesystem::path& name : group->lexically_relative(unescaped(top))) {
    if (name == "..") break;
    folders.push_back(folders.back() / name);
  }
  return folders;
}

/// No limit is written `max` in v2, and -1 in v1.
std::optional<double> quota_in(const std::filesystem::path& folder) {
  std::int64_t time = 0;
  std::int64_t period = 0;
  if (!(std::ifstream(folder / "cpu.max") >> time >> period)) {
    std::ifstream(folder / "cpu.cfs_quota_us") >> time;
    std::ifstream(folder / "cpu.cfs_period_us") >> period;
  }
  if (time <= 0 || period <= 0) return std::nullopt;
  return static_cast<double>(time) / static_cast<double>(period);
}

int allowed_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return static_cast<int>(std::thread::hardware_concurrency());
}

}  // namespace

std::optional<double> detail::processor_quota(const std::filesystem::path& root) {
  std::optional<double> tightest;
  std::ifstream mounts(root / "proc/self/mountinfo");
  for (std::string mount; getline(mounts, mount);) {
    for (const std::filesystem::path& folder : control_folders(root, mount)) {
      if (const auto quota = quota_in(folder)) tightest = std::min(*quota, tightest.value_or(*quota));
    }
  }
  return tightest;
}

int usable_cores() {
  const double cores = allowed_cores();
  return std::max(1, static_cast<int>(std::min(cores, detail::processor_quota("/").value_or(cores))));
}

}  // namespace drover
