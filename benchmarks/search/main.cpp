#include <algorithm>
#include <array>
#include <cstdio>
#include <cxxopts.hpp>
#include <iostream>

#include "benchmarks/search/bench.hpp"
#include "core/budget.hpp"

namespace drover::benchmarks {
namespace {

struct Benchmark {
  std::string_view name;
  void (*run)(const Settings&);
  Settings defaults;
};

constexpr Settings duel_defaults{
    .work = 10'000, .repeats = 5, .generations = 12, .population = 16, .cases = 240, .jobs = 1};

constexpr std::array all_benchmarks{
    Benchmark{"random", compare_with_random_search, duel_defaults},
    Benchmark{"irace", compare_with_irace, duel_defaults},
    Benchmark{"ladder", measure_rank_agreement, {.work = contest_work, .population = 20, .cases = 12}},
    Benchmark{"workers", measure_workers, {.work = 20'000, .generations = 2, .jobs = 2}},
    Benchmark{"store", measure_store, {}},
};

int run_benchmark(int count, char** words) {
  const std::string_view name = count > 1 ? words[1] : "";
  const auto* chosen = std::find_if(all_benchmarks.begin(), all_benchmarks.end(),
                                    [&](const Benchmark& benchmark) { return benchmark.name == name; });
  Settings settings = chosen == all_benchmarks.end() ? Settings{} : chosen->defaults;
  cxxopts::Options options("benchmark_search (random | irace | ladder | workers | store)");
  auto add = options.add_options();
  add("work", "The full budget of a case", cxxopts::value(settings.work));
  add("repeats", "Of a comparison", cxxopts::value(settings.repeats));
  add("generations", "Of each search", cxxopts::value(settings.generations));
  add("population", "Of each search; for ladder, the pipelines ranked", cxxopts::value(settings.population));
  add("cases", "Test seeds", cxxopts::value(settings.cases));
  add("jobs", "Workers of each search", cxxopts::value(settings.jobs));
  if (chosen == all_benchmarks.end()) {
    std::cerr << options.help();
    return 2;
  }
  options.parse(count - 1, words + 1);
  std::setvbuf(stdout, nullptr, _IOLBF, 0);
  chosen->run(settings);
  return 0;
}

}  // namespace
}  // namespace drover::benchmarks

int main(int count, char** words) {
  try {
    return drover::benchmarks::run_benchmark(count, words);
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << "\n";
    return 1;
  }
}
