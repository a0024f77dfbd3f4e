#include <algorithm>
#include <array>
#include <cstdio>
#include <cxxopts.hpp>
#include <iostream>

#include "benchmarks/search/bench.hpp"

namespace drover::benchmarks {
namespace {

struct Benchmark {
  std::string_view name;
  void (*run)(const Settings&);
  Settings defaults;
};

constexpr std::array all_benchmarks{
    Benchmark{"irace",
              compare_with_irace,
              {.work = 10'000, .repeats = 3, .evaluations = 4000, .cases = 150, .jobs = 1}},
    Benchmark{"annealer", compare_on_annealer, {.repeats = 3, .evaluations = 2000, .cases = 200, .jobs = 1}},
    Benchmark{"overhead", measure_overhead, {.evaluations = 3000}},
    Benchmark{"packing", breed_packing_rules, {.repeats = 5, .evaluations = 40'000, .cases = 100}},
    Benchmark{"workers", measure_workers, {.work = 20'000, .generations = 1, .jobs = 2}},
    Benchmark{"store", measure_store, {.evaluations = 100'000}},
};

int run_benchmark(int count, char** words) {
  const std::string_view name = count > 1 ? words[1] : "";
  const auto* chosen = std::find_if(all_benchmarks.begin(), all_benchmarks.end(),
                                    [&](const Benchmark& benchmark) { return benchmark.name == name; });
  Settings settings = chosen == all_benchmarks.end() ? Settings{} : chosen->defaults;
  cxxopts::Options options("benchmark_search (irace | annealer | overhead | packing | workers | store)");
  auto add = options.add_options();
  add("work", "The full budget of a case", cxxopts::value(settings.work));
  add("repeats", "Of a comparison", cxxopts::value(settings.repeats));
  add("generations", "Of each search", cxxopts::value(settings.generations));
  add("evaluations", "Of each search", cxxopts::value(settings.evaluations));
  add("rng-seed", "Of the first repeat", cxxopts::value(settings.rng_seed));
  add("cases", "Fresh ones, on which results are scored", cxxopts::value(settings.cases));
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
