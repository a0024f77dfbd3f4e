#include "tests/strategies/primitives/pipelines.hpp"

namespace drover::test {
namespace {

TEST_CASE("negotiate beats insert, which beats walk") {
  const auto score_by = [](const std::string& router) {
    return score_of("improve = [], router = " + router, generate(1000, 70, 0), 60'000);
  };
  const int inserted = score_by("insert()");
  CHECK(score_by("negotiate(share = 1)") < inserted);
  CHECK(inserted < score_by("walk()") / 3);
}

TEST_CASE("reinforce needs fewer moves than the same negotiation with next to no tolls", "[long]") {
  const auto score_by = [](const std::string& tolls) {
    return score_of("improve = [], router = reinforce(share = 1, " + tolls + ")", generate(1000, 70, 0),
                    150'000);
  };
  CHECK(score_by("crossing_toll = 0.25, wall_toll = 0.25") <
        score_by("crossing_toll = 0.02, wall_toll = 0.02"));
}

TEST_CASE("the known methods compose with re-routing") {
  const std::string method = GENERATE("schedule = beam(runs = 8)", "walls = annealed()");
  CHECK(gain_of("reroute", solve(method + ", router = walk(), improve = [reroute()]", generate(1000, 25, 0),
                                 60'000)) > 0);
}

}  // namespace
}  // namespace drover::test
