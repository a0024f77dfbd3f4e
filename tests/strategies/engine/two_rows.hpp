#pragma once

#include "strategies/kernel/kernel.hpp"

namespace drover::test {

/// Lanes as wide as those of AVX-512, so that the kernel's code for that width is tested on any processor.
struct TwoRows {
  static constexpr const char* name = "two rows";
  using Self = TwoRows;
  using Row = detail::PortableLanes;
  static constexpr int width = 2 * Row::width;
  Row upper;
  Row lower;

  static Self load(const detail::Byte* from) { return {Row::load(from), Row::load(from + Row::width)}; }
  static Self all(detail::Byte value) { return {Row::all(value), Row::all(value)}; }
  void store(detail::Byte* to) const {
    upper.store(to);
    lower.store(to + Row::width);
  }
  friend Self operator+(Self a, Self b) { return {a.upper + b.upper, a.lower + b.lower}; }
  friend Self operator-(Self a, Self b) { return {a.upper - b.upper, a.lower - b.lower}; }
  friend Self operator&(Self a, Self b) { return {a.upper & b.upper, a.lower & b.lower}; }
  friend Self min(Self a, Self b) { return {min(a.upper, b.upper), min(a.lower, b.lower)}; }
  friend Self in_register(Self a) { return a; }
  friend Self halved(Self a) { return {halved(a.upper), halved(a.lower)}; }
  friend Self only_where(Self flags, Self bits, Self value) {
    return {only_where(flags.upper, bits.upper, value.upper),
            only_where(flags.lower, bits.lower, value.lower)};
  }
  friend Self min_where(Self flags, Self bits, Self a, Self b) {
    return {min_where(flags.upper, bits.upper, a.upper, b.upper),
            min_where(flags.lower, bits.lower, a.lower, b.lower)};
  }
  friend Self from_above(Self before, Self a) { return {before.lower, a.upper}; }
  friend Self from_below(Self a, Self after) { return {a.lower, after.upper}; }
  friend Self from_left(Self a) { return {from_left(a.upper), from_left(a.lower)}; }
  friend Self from_right(Self a) { return {from_right(a.upper), from_right(a.lower)}; }
};

}  // namespace drover::test
