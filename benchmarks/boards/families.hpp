#pragma once

#include <span>
#include <string_view>

#include "core/instance.hpp"
#include "core/random.hpp"

namespace drover::benchmarks {

/// Boards of another kind than the contest's.
struct Family {
  std::string_view name;
  std::string_view description;
  Instance (*draw)(Random& random);
};

std::span<const Family> families();

}  // namespace drover::benchmarks
