#include "core/generator.hpp"

#include <set>
#include <stdexcept>

#include "core/formats.hpp"
#include "core/reach.hpp"
#include "tests/catch.hpp"

namespace drover::testing {
namespace {

TEST_CASE("seed 0 is the contest's") {
  const Instance instance = generate(0);
  CHECK(instance.robot_count() == 59);
  CHECK(instance.robots[0] == Robot{cell_at(8, 18), cell_at(11, 17)});
  CHECK(count_segments(instance.walls) == 1);
}

TEST_CASE("generated instances keep the statement's promises") {
  std::set<int> segment_counts;
  for (std::uint64_t seed = 100; seed < 160; ++seed) {
    const Instance instance = generate(seed);
    REQUIRE((instance.robot_count() >= 10 && instance.robot_count() <= 100));
    REQUIRE(reachable_cells(instance.walls, 0).size() == 900);
    REQUIRE(parse_instance({"in", format_instance(instance)}) == instance);
    segment_counts.insert(count_segments(instance.walls));
  }
  CHECK(segment_counts == std::set{0, 1, 2});
}

TEST_CASE("fixing K or W changes nothing else") {
  const Instance free = generate(7);
  const Instance crowded = generate(7, max_robots);
  CHECK(crowded.robot_count() == max_robots);
  CHECK(crowded.walls == free.walls);
  CHECK(std::equal(free.robots.begin(), free.robots.end(), crowded.robots.begin()));
  for (int segments = 0; segments <= max_segments; ++segments) {
    const Instance walled = generate(7, {}, segments);
    CHECK(count_segments(walled.walls) == segments);
    CHECK(walled.robots == free.robots);
  }
}

TEST_CASE("K and W out of range are refused") {
  CHECK_THROWS_AS(generate(0, 0), std::invalid_argument);
  CHECK_THROWS_AS(generate(0, max_robots + 1), std::invalid_argument);
  CHECK_THROWS_AS(generate(0, {}, max_segments + 1), std::invalid_argument);
}

}  // namespace
}  // namespace drover::testing
