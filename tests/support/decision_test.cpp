#include "support/decision.hpp"

#include <map>

#include "core/random.hpp"
#include "tests/catch.hpp"

namespace drover {
namespace {

struct Decisions {
  std::map<std::string, int> verdicts;
  int most_cases = 0;
};

/// Of 100 comparisons with this true lead and noise.
Decisions decisions(double lead, double noise, int cases) {
  Random random(3);
  Decisions all;
  for (int round = 0; round < 100; ++round) {
    Decision decision(Decision::usual_margin);
    int count = 0;
    for (; count < cases && !decision.is_made(); ++count) {
      double normal = -6;
      for (int term = 0; term < 12; ++term) normal += random.below(10'000) / 1e4;
      decision.add(lead + noise * normal);
    }
    ++all.verdicts[decision.verdict()];
    all.most_cases = std::max(all.most_cases, count);
  }
  return all;
}

TEST_CASE("A clear loss or gain is decided in under 30 cases") {
  const double lead = GENERATE(-0.08, 0.08);
  Decisions clear = decisions(lead, 0.04, 100);
  CHECK(clear.verdicts[lead < 0 ? "worse" : "better"] == 100);
  CHECK(clear.most_cases < 30);
}

TEST_CASE("Between equals at most one verdict in 20 is false, and enough cases show no difference",
          "[long]") {
  Decisions equals = decisions(0, 0.02, 1000);
  CHECK(equals.verdicts["better"] + equals.verdicts["worse"] <= 5);
  CHECK(equals.verdicts["no different"] > 90);
  CHECK(decisions(0.01, 0.02, 1000).verdicts["no different"] == 0);
}

TEST_CASE("Equal scores are no different, and a few noisy cases are too close to call") {
  CHECK(decisions(0, 0, 40).verdicts["no different"] == 100);
  CHECK(decisions(0, 0.04, 40).verdicts["too close to call"] > 94);
}

}  // namespace
}  // namespace drover
