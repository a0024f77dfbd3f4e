// Online bin packing: a problem with little noise, in which most formulas behave as the start does.

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <map>
#include <numeric>

#include "benchmarks/search/bench.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/variation/numbers.hpp"
#include "strategies/language/expressions.hpp"
#include "strategies/language/operators.hpp"
#include "strategies/language/parse.hpp"
#include "support/scratch_folder.hpp"

namespace drover::benchmarks {
namespace {

constexpr int capacity = 100;
constexpr int items_per_case = 5000;

/// `rule(score)`, where the score is a key of `gap` and `item`.
const Grammar& packing_grammar() {
  static const Grammar grammar = [] {
    Grammar made{"rule", expression_symbols()};
    std::erase_if(made.symbols, [](const Symbol& symbol) {
      return symbol.is_feature() || symbol.scope != Scope::instance;
    });
    for (const char* name : {"gap", "item"})
      made.symbols.push_back({name, "number", "", {}, Scope::robot, {1, capacity, Scale::integer}});
    Parameter score{"score", "", {"number", Scope::robot}, {-100'000, 100'000}, 0, 0, {}};
    score.fallback = parse_part("item - gap", {score.type, &score}, made, "best fit");
    made.symbols.push_back({"rule", "rule", "", {score}, Scope::instance, {}});
    return made;
  }();
  return grammar;
}

/// The formula's values for one item, by gap.
using Row = std::array<Fixed, capacity + 1>;

Row values_of(const Tree& formula, int item) {
  std::vector<Row> of;
  of.reserve(formula.children.size());
  for (const Tree& child : formula.children) of.push_back(values_of(child, item));
  const auto each = [item](const auto& value_at) {
    Row row;
    for (int gap = item; gap <= capacity; ++gap) row[gap] = value_at(gap);
    return row;
  };
  const std::string_view name = formula.name;
  if (formula.is_constant()) return each([value = to_fixed(formula.value)](int) { return value; });
  if (name == "gap") return each([](int gap) { return gap; });
  if (name == "item") return each([&](int) { return item; });
  if (name == "+") return each([&](int gap) { return of[0][gap] + of[1][gap]; });
  if (name == "-") return each([&](int gap) { return of[0][gap] - of[1][gap]; });
  if (name == "*") return each([&](int gap) { return of[0][gap] * of[1][gap]; });
  if (name == "/") return each([&](int gap) { return of[0][gap] / of[1][gap]; });
  if (name == "<") return each([&](int gap) { return of[0][gap] < of[1][gap] ? 1 : 0; });
  if (name == ">") return each([&](int gap) { return of[0][gap] > of[1][gap] ? 1 : 0; });
  if (name == "if") return each([&](int gap) { return of[of[0][gap] != 0 ? 1 : 2][gap]; });
  if (name == "min") return each([&](int gap) { return operators::min(of[0][gap], of[1][gap]); });
  if (name == "max") return each([&](int gap) { return operators::max(of[0][gap], of[1][gap]); });
  if (name == "abs") return each([&](int gap) { return operators::abs(of[0][gap]); });
  if (name == "negate") return each([&](int gap) { return operators::negate(of[0][gap]); });
  throw std::logic_error("no such operator: " + formula.name);
}

/// Weibull, with scale 45 and shape 3.
const std::vector<std::uint8_t>& items_of(std::uint64_t seed) {
  static std::map<std::uint64_t, std::vector<std::uint8_t>> cases;
  std::vector<std::uint8_t>& items = cases[seed];
  for (Random random(seed); items.size() < items_per_case;) {
    const double size = 45 * std::cbrt(-std::log(1 - detail::uniform(random)));
    items.push_back(static_cast<std::uint8_t>(std::clamp<long>(std::lround(size), 1, capacity)));
  }
  return items;
}

/// Open bins are known by their gaps. Of equal scores the smaller gap wins, so a new bin comes last.
Result pack(const Job& job) {
  const Tree rule = parse(job.pipeline, packing_grammar());
  std::vector<Row> scores(capacity + 1);
  for (int item = 1; item <= capacity; ++item) scores[item] = values_of(rule.children[0], item);
  std::array<int, capacity + 1> bins{};
  bins[capacity] = items_per_case + 1;
  std::vector<int> gaps{capacity};  // Those that some bin has, falling.
  std::int64_t sum = 0;
  for (const int item : items_of(job.request.seed)) {
    auto best = gaps.begin();
    for (auto gap = best; gap != gaps.end() && *gap >= item; ++gap) {
      if (scores[item][*gap] >= scores[item][*best]) best = gap;
    }
    const int rest = *best - item;
    if (--bins[*best] == 0) gaps.erase(best);
    if (bins[rest]++ == 0)
      gaps.insert(std::lower_bound(gaps.begin(), gaps.end(), rest, std::greater<>()), rest);
    sum += item;
  }
  return {.score = items_per_case + 1 - bins[capacity], .bound = (sum + capacity - 1) / capacity};
}

class InProcess : public Evaluator {
 public:
  int workers() const override { return 1; }
  bool has_room() const override { return finished_.size() < 8; }
  void start(Job job) override { finished_.push_back({job.request, pack(job)}); }
  std::vector<FinishedJob> collect(std::chrono::milliseconds /*patience*/) override {
    return std::exchange(finished_, {});
  }

 private:
  std::vector<FinishedJob> finished_;
};

/// In percent, on fresh cases.
double excess_of(const std::string& rule, int cases) {
  Sample excess;
  for (int seed = 0; seed < cases; ++seed)
    excess.add(100 / pack({{0, 1, static_cast<std::uint64_t>(seed)}, rule}).fitness() - 100);
  return excess.mean();
}

}  // namespace

void breed_packing_rules(const Settings& settings) {
  const Problem problem{.grammar = &packing_grammar(),
                        .measure = pack,
                        .fitness = &Result::fitness,
                        .catalogue = "packing",
                        .stratum_of = [](std::uint64_t) { return 0; },
                        .default_starts = {parse("rule()", packing_grammar())},
                        .submission = [](const Tree&) { return ""; }};
  fmt::print("Bins over the bound on {} fresh cases, after {} evaluations. Best fit: {:.2f}%\n\n",
             settings.cases, settings.evaluations, excess_of("rule()", settings.cases));
  fmt::print("| Rng seed | Excess | Rule |\n|---|---|---|\n");
  for (int rng_seed = settings.rng_seed; rng_seed < settings.rng_seed + settings.repeats; ++rng_seed) {
    const ScratchFolder folder;
    InProcess evaluator;
    search(problem, evaluator, {.folder = folder.path(), .work = 1, .rng_seed = rng_seed},
           [&](const Spending& spent) { return spent.evaluations < settings.evaluations; });
    const std::string rule = RunView(folder.path()).champion().value().pipeline;
    fmt::print("| {} | {:.2f}% | `{}` |\n", rng_seed, excess_of(rule, settings.cases), rule);
  }
}

}  // namespace drover::benchmarks
