#include "core/random.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "tests/catch.hpp"

namespace drover::testing {
namespace {

TEST_CASE("the stream is SplitMix64's, and goes on from its state") {
  Random random(0);
  CHECK(random.next() == 0xe220a8397b1dcdaf);
  Random resumed(random.state());
  CHECK(resumed.next() == 0x6e789e6aa1b965f4);
}

TEST_CASE("draws cover their range evenly") {
  Random random(2);
  std::map<int, int> counts;
  for (int i = 0; i < 50'000; ++i) ++counts[random.between(-2, 2)];
  CHECK(counts.size() == 5);
  for (int value = -2; value <= 2; ++value) CHECK(counts[value] == Approx(10'000).margin(400));
}

TEST_CASE("a shuffle gives every order equally often") {
  Random random(3);
  std::map<std::vector<int>, int> counts;
  for (int i = 0; i < 12'000; ++i) {
    std::vector items{0, 1, 2};
    random.shuffle(items);
    ++counts[items];
  }
  CHECK(counts.size() == 6);
  for (const auto& [order, count] : counts) CHECK(count == Approx(2000).margin(180));
}

TEST_CASE("the exponential draw follows the logarithm") {
  Random random(4);
  double largest_error = 0;
  for (int i = 0; i < 20'000; ++i) {
    const double uniform = static_cast<double>(Random(random.state()).next() >> 32 | 1) / 0x1p32;
    largest_error = std::max(largest_error, std::abs(random.exponential() / 1024.0 + std::log(uniform)));
  }
  CHECK(largest_error < 0.02);
}

}  // namespace
}  // namespace drover::testing
