#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace drover::detail {

/// The random numbers of the official generator: ChaCha20, keyed by PCG32.
class ContestRandom {
 public:
  explicit ContestRandom(std::uint64_t seed);

  /// Uniform in [low, high].
  int between(int low, int high);

 private:
  using Block = std::array<std::uint32_t, 16>;

  std::uint32_t next_word();
  void refill();

  Block input_{};  ///< Four constants, eight words of key, the block counter, and a nonce of zero.
  Block output_{};
  std::size_t used_ = output_.size();
};

}  // namespace drover::detail
