#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "benchmarks/search/bench.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/variation/breeder.hpp"
#include "strategies/catalogue/catalogue.hpp"

namespace drover::benchmarks {
namespace {

constexpr std::array<int, 4> budget_divisors{1, 4, 16, 64};

/// Kendall's tau: the share of pairs that two lists order alike, less the share that they order differently.
double rank_agreement(const std::vector<double>& a, const std::vector<double>& b) {
  double alike = 0;
  double pairs = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j, ++pairs) {
      const double product = (a[i] - a[j]) * (b[i] - b[j]);
      alike += product > 0 ? 1 : product < 0 ? -1 : 0;
    }
  }
  return alike / pairs;
}

/// How many of the better half by `truth` are in the better half by `guess`.
int better_half_found(const std::vector<double>& truth, const std::vector<double>& guess) {
  const auto is_in_better_half = [](const std::vector<double>& values, std::size_t index) {
    return std::count_if(values.begin(), values.end(), [&](double other) { return other > values[index]; }) <
           std::ssize(values) / 2;
  };
  int found = 0;
  for (std::size_t index = 0; index < truth.size(); ++index) {
    if (is_in_better_half(truth, index) && is_in_better_half(guess, index)) ++found;
  }
  return found;
}

}  // namespace

void measure_rank_agreement(const Settings& settings) {
  const Problem problem = contest_problem();
  Cases cases(problem, Purpose::training, 1);
  const auto fitness_of = [&](const Tree& pipeline, std::int64_t work) {
    double sum = 0;
    for (int index = 0; index < settings.cases; ++index) {
      sum += measure(problem, pipeline, cases.seed(index), work).fitness();
    }
    return sum / settings.cases;
  };

  fmt::print("Fitness of baseline and its offspring on {} seeds\n\n| Pipeline |", settings.cases);
  for (const int divisor : budget_divisors) fmt::print(" {} |", settings.work / divisor);
  fmt::print("\n|---|---|---|---|---|\n");
  const Tree baseline = builtin_pipeline("baseline").value();
  Random random(1);
  std::array<std::vector<double>, budget_divisors.size()> columns;
  for (Offspring next{baseline, "baseline"}; std::ssize(columns[0]) < settings.population;
       next = breed(baseline, baseline, *problem.grammar, random)) {
    // A copy in effect would agree at every budget, and flatter the ladder.
    const double cheapest = fitness_of(next.tree, settings.work / budget_divisors.back());
    if (std::find(columns.back().begin(), columns.back().end(), cheapest) != columns.back().end()) continue;
    fmt::print("| {} |", next.origin);
    for (std::size_t rung = 0; rung < columns.size(); ++rung) {
      const bool is_known = rung + 1 == columns.size();
      columns[rung].push_back(is_known ? cheapest
                                       : fitness_of(next.tree, settings.work / budget_divisors[rung]));
      fmt::print(" {:.4f} |", columns[rung].back());
    }
    fmt::print("\n");
  }

  fmt::print(
      "\n| Budget | Kendall's tau with the full budget | Of the better half, found |\n|---|---|---|\n");
  for (std::size_t rung = 1; rung < columns.size(); ++rung) {
    fmt::print("| 1/{} | {:.2f} | {} of {} |\n", budget_divisors[rung],
               rank_agreement(columns[0], columns[rung]), better_half_found(columns[0], columns[rung]),
               settings.population / 2);
  }
}

}  // namespace drover::benchmarks
