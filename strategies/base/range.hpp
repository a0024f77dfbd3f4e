#pragma once

#include <cstdint>

#include "strategies/base/fixed.hpp"

namespace drover {

enum class Scale : std::uint8_t { linear, logarithmic, integer };

/// The values of a number that make sense. An expression's result is clamped to them.
struct Range {
  Fixed low;
  Fixed high;
  Scale scale = Scale::linear;
};

}  // namespace drover
