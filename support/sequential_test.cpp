#include "support/sequential_test.hpp"

#include <cmath>

namespace drover {
namespace {

constexpr double false_acceptance = 0.025;
/// High, since most of the cost is in giving up on equals, and a gain that is missed is offered again.
constexpr double false_rejection = 0.25;
constexpr double cases_at_unit_effect = 2.4;
/// A limited supply of boards can prove only an effect of about this many standard errors.
constexpr double provable_errors = 2.5;

/// That of the t statistic, to second order in the effect.
double log_likelihood_ratio(double effect, double count, double sum, double squares) {
  const double pull = squares == 0 ? 0 : effect * sum / std::sqrt(squares);
  return pull * std::sqrt(std::max(0.0, count - 0.5)) + pull * pull / 4 - count * effect * effect / 2;
}

}  // namespace

double SequentialTest::cases_for(double effect) { return cases_at_unit_effect / (effect * effect); }
double SequentialTest::effect_for(double cases) { return std::sqrt(cases_at_unit_effect / cases); }

void SequentialTest::add(std::uint64_t board, double lead) {
  auto& [sum, count] = boards[board];
  sum += lead;
  ++count;
  ++cases;
  squares += lead * lead;
}

double SequentialTest::mean() const {
  Sample means;
  for (const auto& [board, leads] : boards) means.add(leads.first / leads.second);
  return means.mean();
}

double SequentialTest::evidence_for(double deviations) const {
  double sum = 0;
  double board_squares = 0;
  for (const auto& [board, leads] : boards) {
    const double lead = leads.first / leads.second;
    sum += lead;
    board_squares += lead * lead;
  }
  return log_likelihood_ratio(deviations, static_cast<double>(boards.size()), sum, board_squares);
}

/// Only boards can prove a gain, but each case counts towards giving up. So a gain that hides in the luck of
/// single cases gets further rounds, in which the boards' means grow sharper.
Standing SequentialTest::standing(int supply) const {
  double sum = 0;
  double squared_sums = 0;
  for (const auto& [board, leads] : boards) {
    sum += leads.first;
    squared_sums += leads.first * leads.first;
  }
  const double of_cases = log_likelihood_ratio(effect, cases, sum, squares);
  const double of_boards =
      evidence_for(supply == 0 ? effect : std::max(effect, provable_errors / std::sqrt(supply)));
  // Each round is another chance to be lucky, so after the first the cases must agree.
  const double evidence = cases > supply ? std::min(of_cases, of_boards) : of_boards;
  if (std::ssize(boards) >= PairedScores::fewest_cases &&
      evidence > std::log((1 - false_rejection) / false_acceptance))
    return Standing::better;
  // Where the boards themselves make half of the variance, further rounds would say little.
  const bool is_exhausted = supply > 0 && cases >= 2 * supply && squared_sums >= 1.99 * squares;
  return is_exhausted || of_cases < std::log(false_rejection / (1 - false_acceptance)) ? Standing::worse
                                                                                       : Standing::too_close;
}

}  // namespace drover
