#pragma once

#include "strategies/base/features.hpp"

// What the operators of pipelines mean, beyond the arithmetic of `Fixed`.
namespace drover::operators {

constexpr Fixed min(Fixed a, Fixed b) { return b < a ? b : a; }
constexpr Fixed max(Fixed a, Fixed b) { return a < b ? b : a; }
constexpr Fixed negate(Fixed a) { return 0 - a; }
constexpr Fixed abs(Fixed a) { return max(a, negate(a)); }
constexpr Fixed clamp(Fixed value, Fixed low, Fixed high) { return min(max(value, low), high); }
constexpr Fixed cool(Fixed from, Fixed to, const Features& now) { return from + (to - from) * now.spent; }

/// A branch between primitives or lists. Unlike `?:`, it takes a bare `{}` for one of them.
template <class Part>
Part choose(bool condition, const Part& yes, const Part& no) {
  return condition ? yes : no;
}

}  // namespace drover::operators
