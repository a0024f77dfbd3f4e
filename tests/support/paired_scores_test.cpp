#include "support/paired_scores.hpp"

#include "core/random.hpp"
#include "tests/catch.hpp"

namespace drover {
namespace {

void add_cases(PairedScores& scores, int count, std::optional<double> own, std::optional<double> other) {
  for (int i = 0; i < count; ++i) scores.add(own, other);
}

TEST_CASE("A failure costs one case's relative score, and no more") {
  PairedScores scores;
  add_cases(scores, 19, 141, 785);
  scores.add(std::nullopt, 785);
  CHECK(scores.lead().mean() == Approx((19 * (1 - 141.0 / 785) - 1) / 20));
  CHECK(scores.standing() == Standing::better);
  CHECK(scores.failures() == 1);
  CHECK(scores.difference().count() == 19);
}

TEST_CASE("The relative score decides, and not the points") {
  PairedScores scores;
  add_cases(scores, 20, 10, 20);
  add_cases(scores, 20, 1100, 1000);
  CHECK(scores.difference().interval().low > 0);
  CHECK(scores.standing() == Standing::better);
}

TEST_CASE("A verdict takes six cases that are no tie") {
  PairedScores scores;
  add_cases(scores, GENERATE(0, 95), 7, 7);
  add_cases(scores, 5, 2, 1);
  CHECK(scores.standing() == Standing::too_close);
  scores.add(2, 1);
  CHECK(scores.standing() == Standing::worse);
  CHECK(scores.standing(0.01) == Standing::too_close);
}

TEST_CASE("Scores of 0, and failures of both, are ties") {
  PairedScores scores;
  add_cases(scores, 6, 0, 0);
  add_cases(scores, 6, std::nullopt, std::nullopt);
  CHECK(scores.lead().is_all_zero());
  CHECK(scores.p_value() == 1);
  CHECK(scores.gain().mean == 0);
}

TEST_CASE("A few cases that agree support no interval") {
  PairedScores scores;
  scores.add(10, 30);
  CHECK_FALSE(scores.supports(scores.difference().interval()));
  scores.add(70, 210);
  CHECK_FALSE(scores.supports(scores.gain()));
  CHECK(scores.supports(scores.difference().interval()));
}

TEST_CASE("The gain's interval is that of the ratio: it is narrow, and holds the true gain 19 times in 20") {
  constexpr int samples = 1000;
  Random random(100);
  int covered = 0;
  for (int sample = 0; sample < samples; ++sample) {
    PairedScores scores;
    PairedScores swapped;
    for (int i = 0; i < 30; ++i) {
      const double other = 100 + random.below(2000);
      const double own = other * (15 + random.below(11)) / 100;
      scores.add(own, other);
      swapped.add(other, own);
    }
    const Interval gain = scores.gain();
    covered += gain.low < 0.8 && 0.8 < gain.high ? 1 : 0;
    REQUIRE(gain.high - gain.low < 0.05);
    REQUIRE(1 - swapped.gain().low == Approx(1 / (1 - gain.high)));
    REQUIRE(swapped.p_value() == scores.p_value());
  }
  CHECK(covered == Approx(0.95 * samples).margin(25));
}

}  // namespace
}  // namespace drover
