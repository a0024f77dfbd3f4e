#include "support/sequential_test.hpp"

#include "core/random.hpp"
#include "tests/catch.hpp"

namespace drover {
namespace {

/// Of 2,000 tests of leads with this mean in standard deviations: the share accepted, and the mean length.
std::pair<double, double> sequential_outcomes(double effect, double mean) {
  Random random(1);
  Sample accepted;
  Sample length;
  for (int round = 0; round < 2000; ++round) {
    SequentialTest test{effect};
    while (test.standing() == Standing::too_close) {
      double lead = mean - 6;
      for (int term = 0; term < 12; ++term) lead += random.below(10'000) / 1e4;
      test.add(test.cases, 0.04 * lead);
    }
    accepted.add(test.standing() == Standing::better ? 1 : 0);
    length.add(test.cases);
  }
  return {accepted.mean(), length.mean()};
}

TEST_CASE("The sequential test keeps its risks, and is quick on large gains and losses") {
  const double effect = GENERATE(0.3, 0.5);
  const auto [between_equals, cases] = sequential_outcomes(effect, 0);
  CHECK(between_equals < 0.05);
  CHECK(cases == Approx(SequentialTest::cases_for(effect)).epsilon(0.5));
  CHECK(sequential_outcomes(effect, effect).first > 0.72);
  CHECK(sequential_outcomes(effect, 3).second < 14);
  CHECK(sequential_outcomes(effect, -3).second < 6);
}

TEST_CASE("Further rounds of the same boards prove a gain that luck hides, and nothing that is not there") {
  constexpr int supply = 30;
  Random random(2);
  const auto normal = [&] {
    double sum = -6;
    for (int term = 0; term < 12; ++term) sum += random.below(10'000) / 1e4;
    return sum;
  };
  const auto accepted = [&](double gain, double of_board) {
    int count = 0;
    for (int round = 0; round < 400; ++round) {
      std::vector<double> boards(supply);
      for (double& board : boards) board = gain + of_board * normal();
      SequentialTest test{0.15};
      while (test.standing(supply) == Standing::too_close && test.cases < 600)
        test.add(test.cases % supply, boards[test.cases % supply] + normal());
      count += test.standing(supply) == Standing::better ? 1 : 0;
    }
    return count / 400.0;
  };
  CHECK(accepted(0.2, 0) > 0.7);
  CHECK(accepted(0, 0) < 0.05);
  CHECK(accepted(0, 2) < 0.05);
}

TEST_CASE("In the sequential test a board counts once, and a failure is the worst lead") {
  SequentialTest test{0.3};
  for (int round = 0; round < 100; ++round) test.add(round % 5, 0.1);
  CHECK(test.standing() == Standing::too_close);
  CHECK(test.standing(5) == Standing::worse);
  CHECK(relative_lead(0, 0.7) == -1);
  CHECK(relative_lead(0, 0) == 0);
  CHECK(relative_lead(1 / 90.0, 1 / 100.0) == Approx(0.1));
}

}  // namespace
}  // namespace drover
