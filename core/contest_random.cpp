#include "core/contest_random.hpp"

#include <bit>

namespace drover::detail {
namespace {

constexpr std::size_t key_start = 4;
constexpr std::size_t counter_start = 12;

void quarter_round(std::uint32_t& a, std::uint32_t& b, std::uint32_t& c, std::uint32_t& d) {
  const auto mix = [](std::uint32_t& sum, std::uint32_t addend, std::uint32_t& rotated, int bits) {
    sum += addend;
    rotated = std::rotl(rotated ^ sum, bits);
  };
  mix(a, b, d, 16);
  mix(c, d, b, 12);
  mix(a, b, d, 8);
  mix(c, d, b, 7);
}

}  // namespace

ContestRandom::ContestRandom(std::uint64_t seed) : input_{0x61707865, 0x3320646e, 0x79622d32, 0x6b206574} {
  std::uint64_t state = seed;
  for (std::size_t i = key_start; i < counter_start; ++i) {
    state = state * 6364136223846793005U + 11634580027462260723U;
    const auto word = static_cast<std::uint32_t>((state >> 18 ^ state) >> 27);
    input_[i] = std::rotr(word, static_cast<int>(state >> 59));
  }
}

int ContestRandom::between(int low, int high) {
  const auto count = static_cast<std::uint32_t>(high - low + 1);
  const std::uint32_t largest_accepted = (count << std::countl_zero(count)) - 1;
  while (true) {
    const std::uint64_t product = std::uint64_t{next_word()} * count;
    if (static_cast<std::uint32_t>(product) <= largest_accepted) return low + static_cast<int>(product >> 32);
  }
}

std::uint32_t ContestRandom::next_word() {
  if (used_ == output_.size()) refill();
  return output_[used_++];
}

void ContestRandom::refill() {
  output_ = input_;
  for (std::size_t round = 0; round < 20; ++round) {
    const std::size_t slant = round % 2;  // Even rounds mix the columns, odd ones the diagonals.
    for (std::size_t column = 0; column < 4; ++column) {
      const auto word = [&](std::size_t row) -> std::uint32_t& {
        return output_[4 * row + (column + slant * row) % 4];
      };
      quarter_round(word(0), word(1), word(2), word(3));
    }
  }
  for (std::size_t i = 0; i < output_.size(); ++i) output_[i] += input_[i];
  if (++input_[counter_start] == 0) ++input_[counter_start + 1];
  used_ = 0;
}

}  // namespace drover::detail
