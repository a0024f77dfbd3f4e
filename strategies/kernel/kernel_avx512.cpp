#include "strategies/kernel/kernel.hpp"

const drover::detail::Kernel* drover::detail::avx512_kernel() {
#if defined(__AVX512BW__)
  return &kernel_of<Avx512Lanes>;
#else
  return nullptr;
#endif
}
