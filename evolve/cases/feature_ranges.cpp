#include "evolve/cases/feature_ranges.hpp"

#include <algorithm>

#include "evolve/cases/families.hpp"
#include "evolve/search/cases.hpp"
#include "strategies/language/expressions.hpp"

namespace drover::detail {

std::vector<Features> training_features(const Problem& problem, const ChosenCases& cases, int per_stratum) {
  Cases training(problem, Purpose::training, 1);
  std::vector<Features> sample(static_cast<std::size_t>(per_stratum) * problem.strata);
  for (int index = 0; index < std::ssize(sample); ++index)
    sample[index] = features_of(cases.instance_of(training.seed(index)));
  return sample;
}

FeatureRanges feature_ranges_of(const Problem& problem, const ChosenCases& cases) {
  // A run has one budget, so a branch on it would be of no use.
  FeatureRanges ranges{{"budget", {}}};
  if (cases.are_the_contests()) {
    ranges["side"] = {max_side, max_side};
    return ranges;
  }
  const std::vector<Features> sample = training_features(problem, cases, 2);
  for (const Symbol& symbol : problem.grammar->symbols) {
    if (symbol.is_primitive() || !symbol.parameters.empty() || symbol.scope != Scope::instance) continue;
    const Formula value_in = compile_expression({symbol.name, {}, {}});
    const auto [least, most] =
        std::minmax_element(sample.begin(), sample.end(),
                            [&](const Features& a, const Features& b) { return value_in(a) < value_in(b); });
    Domain usual = symbol.range;
    usual.low = to_double(value_in(*least));
    usual.high = to_double(value_in(*most));
    ranges.try_emplace(symbol.name, usual);
  }
  return ranges;
}

}  // namespace drover::detail
