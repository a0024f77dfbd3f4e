#include "evolve/workers/cores.hpp"

#include <fstream>
#include <map>

#include "support/scratch_folder.hpp"
#include "tests/catch.hpp"

namespace drover::testing {
namespace {

std::optional<double> quota_among(const std::map<std::string, std::string>& files) {
  const ScratchFolder root;
  for (const auto& [name, content] : files) {
    create_directories((root.path() / name).parent_path());
    std::ofstream(root.path() / name) << content << '\n';
  }
  return detail::processor_quota(root.path());
}

TEST_CASE("the processor quota of cgroup v2 is the tightest on the way to the process's group") {
  CHECK(quota_among({{"proc/self/cgroup", "0::/job/step/task"},
                     {"proc/self/mountinfo", "35 24 0:30 / /sys/fs/cgroup rw shared:9 - cgroup2 cgroup2 rw"},
                     {"sys/fs/cgroup/cpu.max", "800000 100000"},
                     {"sys/fs/cgroup/job/cpu.max", "125000 50000"},
                     {"sys/fs/cgroup/job/step/cpu.max", "400000 100000"},
                     {"sys/fs/cgroup/job/step/task/cpu.max", "max 100000"},
                     {"sys/fs/cgroup/other/cpu.max", "10000 100000"}}) == 2.5);
}

TEST_CASE("the processor quota of cgroup v1 is found where a container mounts its own group") {
  const auto quota_of = [](const std::string& time) {
    return quota_among({{"proc/self/cgroup", "5:cpuset:/\n4:cpu,cpuacct:/docker/a\n0::/"},
                        {"proc/self/mountinfo",
                         "40 32 0:32 / /sys/fs/cgroup/cpuset ro - cgroup cgroup rw,cpuset\n"
                         "41 32 0:33 /docker/a /sys/fs/cgroup/cpu,cpuacct ro - cgroup cgroup rw,cpu,cpuacct"},
                        {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", time},
                        {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000"}});
  };
  CHECK(quota_of("50000") == 0.5);
  CHECK_FALSE(quota_of("-1"));
  CHECK_FALSE(quota_among({}));
}

}  // namespace
}  // namespace drover::testing
