#include "strategies/kernel/kernel.hpp"

const drover::detail::Kernel* drover::detail::avx2_kernel() {
#if defined(__AVX2__)
  return &kernel_of<Avx2Lanes>;
#else
  return nullptr;
#endif
}
