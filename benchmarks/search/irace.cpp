#include <fmt/format.h>

#include <cmath>
#include <fstream>
#include <numeric>
#include <sstream>

#include "benchmarks/search/bench.hpp"
#include "benchmarks/search/boost_process.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/variation/sites.hpp"
#include "evolve/workers/process_pool.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "support/decoding.hpp"

namespace drover::benchmarks {
namespace {

constexpr int irace_instances = 1000;

/// Asks for each evaluation with a line "measure CASE VALUES...", and reads its cost. It ends with "best 0
/// VALUES...".
constexpr const char* irace_script = R"(
arguments <- commandArgs(trailingOnly = TRUE)
setwd(arguments[1])
answers <- file("stdin", "r")
say <- function(word, case, values) {
  cat(word, case, format(as.numeric(unlist(values)), scientific = FALSE), "\n")
  flush(stdout())
}
runner <- function(experiment, scenario) {
  say("measure", experiment$instance, experiment$configuration)
  list(cost = as.numeric(readLines(answers, 1)))
}
elites <- irace::irace(list(
  targetRunner = runner, maxExperiments = as.integer(arguments[2]), seed = as.integer(arguments[3]),
  instances = as.character(seq_len(as.integer(arguments[4])) - 1), sampleInstances = FALSE, deterministic = TRUE,
  testType = "t-test", configurationsFile = "start.txt", logFile = "",
  parameters = irace::readParameters("parameters.txt", digits = 4)))
say("best", 0, irace::removeConfigurationsMetaData(elites[1, ]))
)";

/// A plausible one with the start in its middle, within the declared range.
Domain tuning_range(const detail::Site& site) {
  const double value = site.node->value;
  Domain range = site.range.value();
  range.low = std::max(range.low, range.is_logarithmic ? value / 7 : 0);
  range.high = std::min(range.high, value * (range.is_logarithmic ? 7 : 2));
  return range;
}

void describe_numbers(const std::filesystem::path& folder, const std::vector<detail::Site>& sites) {
  std::ofstream parameters(folder / "parameters.txt");
  std::string names;
  std::string values;
  for (std::size_t index = 0; index < sites.size(); ++index) {
    const Domain range = tuning_range(sites[index]);
    const char* type = range.is_whole ? "i" : range.is_logarithmic ? "r,log" : "r";
    parameters << fmt::format("p{} \"\" {} ({}, {})\n", index, type, print(range.low), print(range.high));
    names += fmt::format("p{} ", index);
    values += print(sites[index].node->value) + " ";
  }
  std::ofstream(folder / "start.txt") << names << "\n" << values << "\n";
}

Tree tune_with_irace(const Problem& problem, Tree pipeline, std::int64_t work, std::int64_t evaluations,
                     int rng_seed) {
  std::vector<detail::Site> sites = detail::sites_of(pipeline, *problem.grammar);
  std::erase_if(sites, [](const detail::Site& site) {
    return !site.node->is_constant() || !site.range || site.node->value <= 0;
  });
  const ScratchFolder folder;
  describe_numbers(folder.path(), sites);
  std::ofstream(folder.path() / "tune.R") << irace_script;

  process::ipstream questions;
  process::opstream answers;
  process::child irace(process::search_path("Rscript"), (folder.path() / "tune.R").string(),
                       folder.path().string(), std::to_string(evaluations), std::to_string(rng_seed),
                       std::to_string(irace_instances), process::std_out > questions,
                       process::std_in < answers);
  Cases cases(problem, Purpose::training, rng_seed);
  for (std::string line; std::getline(questions, line);) {
    std::istringstream words(line);
    std::string word;
    int index = 0;
    if (!(words >> word >> index) || (word != "measure" && word != "best")) continue;
    for (const detail::Site& site : sites) {
      double value = 0;
      words >> value;
      detail::replace(site, detail::constant(value));
    }
    if (word == "best") return pipeline;
    answers << -std::log(measure(problem, pipeline, cases.seed(index), work).fitness()) << std::endl;
  }
  throw std::runtime_error("irace gave no result");
}

}  // namespace

void compare_with_irace(const Settings& settings) {
  if (process::search_path("Rscript").empty())
    throw std::runtime_error("Rscript is missing; it needs irace 4, such as conda-forge's r-irace");
  constexpr std::uint64_t first_fresh_seed = 9'000'000;
  ChosenCases cases{.narrowing = {.robots = std::vector<int>(31)}};
  std::iota(cases.narrowing.robots.begin(), cases.narrowing.robots.end(), 50);
  const Problem problem = problem_for(cases);
  const Tree start =
      parse(read_text(DROVER_SOURCE_DIR "/benchmarks/starts/untuned.pipeline").content, *problem.grammar);
  const auto score_of = [&](const Tree& pipeline) {
    Sample score;
    for (int index = 0; index < settings.cases; ++index)
      score.add(measure(problem, pipeline, first_fresh_seed + index, settings.work).points().value());
    return score.mean();
  };
  fmt::print("Mean score on {} fresh seeds with K 50-80 after {} evaluations. The start: {:.1f}\n\n",
             settings.cases, settings.evaluations, score_of(start));
  fmt::print("| Rng seed | evolve | irace |\n|---|---|---|\n");
  for (int rng_seed = settings.rng_seed; rng_seed < settings.rng_seed + settings.repeats; ++rng_seed) {
    const ScratchFolder folder;
    ProcessPool pool(problem.measure, settings.jobs);
    search(problem, pool,
           {.folder = folder.path(),
            .work = settings.work,
            .rng_seed = rng_seed,
            .starts = {start},
            .cases = cases},
           [&](const Spending& spent) { return spent.evaluations < settings.evaluations; });
    fmt::print("| {} | {:.1f} | {:.1f} |\n", rng_seed,
               score_of(parse(RunView(folder.path()).champion().value().pipeline, *problem.grammar)),
               score_of(tune_with_irace(problem, start, settings.work, settings.evaluations, rng_seed)));
  }
}

}  // namespace drover::benchmarks
