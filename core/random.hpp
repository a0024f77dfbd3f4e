#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace drover {

/// SplitMix64 with integer-only draws, so that a seed gives the same choices under every compiler.
class Random {
 public:
  explicit Random(std::uint64_t seed = 1) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t word = state_ += 0x9e3779b97f4a7c15;
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
    word = (word ^ word >> 27) * 0x94d049bb133111eb;
    return word ^ word >> 31;
  }

  /// Uniform in [0, count); `count` is positive.
  int below(int count) { return static_cast<int>((next() >> 32) * static_cast<std::uint64_t>(count) >> 32); }

  /// Uniform in [low, high].
  int between(int low, int high) { return low + below(high - low + 1); }

  bool percent(int chance) { return below(100) < chance; }

  /// Exponentially distributed with mean 1024: annealing accepts a loss up to `heat * exponential() / 1024`.
  int exponential() {
    const std::uint64_t word = next() >> 32 | 1;
    const int whole = 63 - __builtin_clzll(word);
    const auto fraction = static_cast<int>((word << (40 - whole) >> 30) & 1023);
    const int log2 = whole * 1024 + fraction + fraction * (1024 - fraction) * 355 / (1 << 20);
    return (32 * 1024 - log2) * 710 / 1024;
  }

  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(static_cast<int>(items.size()))];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (int i = static_cast<int>(items.size()) - 1; i > 0; --i) std::swap(items[i], items[below(i + 1)]);
  }

  /// `Random(random.state())` goes on from here.
  std::uint64_t state() const { return state_; }

 private:
  std::uint64_t state_;
};

}  // namespace drover
