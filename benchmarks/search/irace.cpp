#include <fmt/format.h>

#include <fstream>
#include <sstream>

#include "benchmarks/search/boost_process.hpp"
#include "benchmarks/search/duel.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/variation/numbers.hpp"
#include "evolve/variation/sites.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/print.hpp"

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
elites <- irace::irace(
  irace::defaultScenario(list(
    targetRunner = runner, maxExperiments = as.integer(arguments[2]), seed = as.integer(arguments[3]),
    instances = as.character(seq_len(as.integer(arguments[4])) - 1), sampleInstances = FALSE, deterministic = TRUE,
    testType = "t-test", configurationsFile = "start.txt", logFile = "", digits = 4)),
  irace::readParameters("parameters.txt", digits = 4))
say("best", 0, irace::removeConfigurationsMetaData(elites[1, ]))
)";

/// The parameter's range; for a constant inside a formula, from a third to three times its value.
Range tuning_range(const detail::Site& site) {
  const Fixed value = site.node->value;
  if (site.range)
    return {std::min(site.range->low, value), std::max(site.range->high, value), site.range->scale};
  if (value == 0) return {-1, 1};
  return {std::min(value / 3, value * 3), std::max(value / 3, value * 3)};
}

void describe_numbers(const std::filesystem::path& folder, const std::vector<detail::Site>& sites) {
  std::ofstream parameters(folder / "parameters.txt");
  std::string names;
  std::string values;
  for (std::size_t index = 0; index < sites.size(); ++index) {
    const Range range = tuning_range(sites[index]);
    const char* type = range.scale == Scale::integer ? "i" : range.scale == Scale::linear ? "r" : "r,log";
    parameters << fmt::format("p{} \"\" {} ({}, {})\n", index, type, print(range.low), print(range.high));
    names += fmt::format("p{} ", index);
    values += print(sites[index].node->value) + " ";
  }
  std::ofstream(folder / "start.txt") << names << "\n" << values << "\n";
}

Tree tune_with_irace(const Problem& problem, Tree pipeline, std::int64_t work, std::int64_t evaluations,
                     int rng_seed) {
  std::vector<detail::Site> sites = detail::sites_of(pipeline, *problem.grammar);
  std::erase_if(sites, [](const detail::Site& site) { return !site.node->is_constant(); });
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
      detail::replace(site, detail::constant(detail::to_fixed(value)));
    }
    if (word == "best") return pipeline;
    answers << 1 - measure(problem, pipeline, cases.seed(index), work).fitness() << std::endl;
  }
  throw std::runtime_error("irace gave no result");
}

}  // namespace

void compare_with_irace(const Settings& settings) {
  if (process::search_path("Rscript").empty())
    throw std::runtime_error("irace is missing: ./run packages irace");
  const Tree baseline = builtin_pipeline("baseline").value();
  duel(settings, baseline, "irace", [&](const Problem& problem, std::int64_t evaluations, int rng_seed) {
    return tune_with_irace(problem, baseline, settings.work, evaluations, rng_seed);
  });
}

}  // namespace drover::benchmarks
