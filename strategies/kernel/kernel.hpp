#pragma once

#include <vector>

#include "strategies/kernel/glide.hpp"
#include "strategies/kernel/lanes.hpp"
#include "strategies/kernel/pricing.hpp"
#include "strategies/kernel/sweep.hpp"

namespace drover::detail {

/// The vectorised routines, for one vector width.
struct Kernel {
  const char* name;
  void (*set_prices)(const PricingJob&, PriceBoards&);
  void (*sweep)(const SweepJob&);
  void (*glide)(const GlideJob&);
  void (*meet)(const RobotLanes*, const RobotLanes*, RobotLanes&);
};

template <class Lanes>
inline constexpr Kernel kernel_of{Lanes::name, set_prices<Lanes>, sweep<Lanes>, glide<WholeVector<Lanes>>,
                                  meet<WholeVector<Lanes>>};

#ifdef DROVER_DISPATCH
/// Those that this processor can run, narrowest first.
const std::vector<Kernel>& usable_kernels();

/// The widest usable one, or the one that the environment variable DROVER_VECTORS names.
const Kernel& default_kernel();

/// Null unless built for x86-64.
const Kernel* avx2_kernel();
const Kernel* avx512_kernel();
#else
inline const Kernel& default_kernel() { return kernel_of<WidestLanes>; }
#endif

}  // namespace drover::detail
