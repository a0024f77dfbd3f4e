#include "strategies/kernel/kernel.hpp"

#include <cstdlib>
#include <stdexcept>
#include <string>

namespace drover::detail {

const std::vector<Kernel>& usable_kernels() {
  static const std::vector<Kernel> kernels = [] {
    std::vector<Kernel> usable{kernel_of<PortableLanes>};
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2") && avx2_kernel() != nullptr) usable.push_back(*avx2_kernel());
    if (__builtin_cpu_supports("avx512bw") && avx512_kernel() != nullptr) usable.push_back(*avx512_kernel());
#endif
    return usable;
  }();
  return kernels;
}

const Kernel& default_kernel() {
  static const Kernel chosen = [] {
    const char* variable = std::getenv("DROVER_VECTORS");
    const std::string wanted = variable == nullptr ? "" : variable;
    if (wanted.empty()) return usable_kernels().back();
    std::string names;
    for (const Kernel& kernel : usable_kernels()) {
      if (wanted == kernel.name) return kernel;
      names += std::string(" ") + kernel.name;
    }
    throw std::runtime_error("DROVER_VECTORS must be one that this processor has:" + names);
  }();
  return chosen;
}

}  // namespace drover::detail
