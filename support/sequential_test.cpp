#include "support/sequential_test.hpp"

#include <cmath>

namespace drover {
namespace {

constexpr double false_acceptance = 0.025;
/// High, since most of the cost is in giving up on equals, and a gain that is missed is offered again.
constexpr double false_rejection = 0.25;
constexpr double cases_at_unit_effect = 2.4;

}  // namespace

double SequentialTest::cases_for(double effect) { return cases_at_unit_effect / (effect * effect); }
double SequentialTest::effect_for(double cases) { return std::sqrt(cases_at_unit_effect / cases); }

void SequentialTest::add(std::uint64_t board, double lead) {
  auto& [sum, count] = boards[board];
  sum += lead;
  ++count;
}

int SequentialTest::cases() const {
  int cases = 0;
  for (const auto& [board, leads] : boards) cases += leads.second;
  return cases;
}

double SequentialTest::mean() const {
  Sample means;
  for (const auto& [board, leads] : boards) means.add(leads.first / leads.second);
  return means.mean();
}

Standing SequentialTest::standing() const {
  double sum = 0;
  double squares = 0;
  for (const auto& [board, leads] : boards) {
    const double lead = leads.first / leads.second;
    sum += lead;
    squares += lead * lead;
  }
  // The log likelihood ratio of the t statistic, to second order in the effect.
  const auto count = static_cast<double>(boards.size());
  const double pull = squares == 0 ? 0 : effect * sum / std::sqrt(squares);
  const double evidence =
      pull * std::sqrt(std::max(0.0, count - 0.5)) + pull * pull / 4 - count * effect * effect / 2;
  if (evidence < std::log(false_rejection / (1 - false_acceptance))) return Standing::worse;
  const bool is_proved =
      count >= PairedScores::fewest_cases && evidence > std::log((1 - false_rejection) / false_acceptance);
  return is_proved ? Standing::better : Standing::too_close;
}

}  // namespace drover
