#include "support/decision.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace drover {
namespace {

constexpr std::array verdict_names{"better", "worse", "no different", "too close to call"};
/// Of `better`, and again of `worse`, between equals.
constexpr double one_sided_risk = 0.02;
/// Of `no different`, where the lead is just the margin.
constexpr double equivalence_risk = 0.05;
/// A change may show on only some kinds of case.
constexpr double fewest_cases_for_equivalence = 30;

/// The size of the lead is unknown, so the likelihood ratios of several sizes are averaged. By Ville's
/// inequality that mean reaches 1 / risk only that rarely, however long the test goes on.
double proof_of(const SequentialTest& test, double risk) {
  constexpr std::array effects{1.0, 0.5, 0.25, 0.125, 0.0625};
  double ratio = 0;
  for (const double effect : effects) ratio += std::exp(test.evidence_for(effect)) / effects.size();
  return std::clamp(std::log(ratio) / -std::log(risk), 0.0, 1.0);
}

}  // namespace

void Decision::add(double lead) {
  const std::array leads{lead, -lead, margin_ + lead, margin_ - lead};
  for (std::size_t side = 0; side < tests_.size(); ++side) tests_[side].add(tests_[side].cases, leads[side]);
  proofs_ = {proof_of(tests_[0], one_sided_risk), proof_of(tests_[1], one_sided_risk),
             std::min({proof_of(tests_[2], equivalence_risk), proof_of(tests_[3], equivalence_risk),
                       tests_[0].cases / fewest_cases_for_equivalence})};
}

std::string Decision::verdict() const {
  return verdict_names.at(std::find(proofs_.begin(), proofs_.end(), 1) - proofs_.begin());
}

std::string Decision::standing() const {
  const auto* nearest = std::max_element(proofs_.begin(), proofs_.end());
  return fmt::format("lead {:+.2f}% after {} cases, {:.0f}% of the way to '{}'", 100 * tests_[0].mean(),
                     tests_[0].cases, 100 * *nearest, verdict_names.at(nearest - proofs_.begin()));
}

}  // namespace drover
