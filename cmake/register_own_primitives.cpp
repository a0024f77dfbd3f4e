// Part of each program that drover_add_executable makes.
#include "strategies/catalogue/registry.hpp"

[[maybe_unused]] static const bool registered =
    drover::register_own_primitives(drover::detail::own_primitives());
