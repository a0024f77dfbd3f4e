#include "evolve/cases/feature_ranges.hpp"

#include <algorithm>

#include "evolve/search/cases.hpp"
#include "strategies/language/expressions.hpp"

namespace drover::detail {

FeatureRanges feature_ranges_of(const Problem& problem, const ChosenCases& cases) {
  // A run has one budget, and a branch on it would only tell the rungs of a race apart.
  FeatureRanges ranges{{"budget", {}}};
  if (cases.are_the_contests()) {
    ranges["side"] = {max_side, max_side};
    return ranges;
  }
  std::vector<Features> sample;
  sample.reserve(2 * problem.strata);
  Cases training(problem, Purpose::training, 1);
  for (int index = 0; index < 2 * problem.strata; ++index)
    sample.push_back(problem.features_of(training.seed(index)));
  for (const Symbol& symbol : problem.grammar->symbols) {
    if (symbol.is_primitive() || !symbol.parameters.empty() || symbol.scope != Scope::instance) continue;
    const Formula value_in = compile_expression({symbol.name, {}, {}});
    const auto [least, most] =
        std::minmax_element(sample.begin(), sample.end(),
                            [&](const Features& a, const Features& b) { return value_in(a) < value_in(b); });
    ranges.try_emplace(symbol.name, Range{value_in(*least), value_in(*most), symbol.range.scale});
  }
  return ranges;
}

}  // namespace drover::detail
