#include "tests/fuzz/targets.hpp"

#include "core/random.hpp"
#include "tests/catch.hpp"

namespace drover::testing {
namespace {

TEST_CASE("each parser takes its sample, and keeps its promises when that is damaged") {
  Random random(9);
  for (const auto& [name, target] : fuzz_targets()) {
    CAPTURE(name);
    REQUIRE(target.run(target.sample));
    int refused = 0;
    for (int trial = 0; trial < 500; ++trial) {
      std::string bytes = target.sample;
      const int size = static_cast<int>(bytes.size());
      const int from = random.below(size);
      const std::string piece = bytes.substr(from, random.below(4));
      const int to = random.below(size);
      bytes.replace(to, random.below(4), piece);
      CAPTURE(bytes);
      if (!target.run(bytes)) ++refused;
    }
    CHECK(refused > 0);
  }
}

}  // namespace
}  // namespace drover::testing
