#include "benchmarks/search/irace.hpp"

#include <fmt/format.h>

#include <fstream>
#include <sstream>

#include "benchmarks/search/boost_process.hpp"
#include "strategies/language/print.hpp"
#include "support/scratch_folder.hpp"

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

void describe_numbers(const std::filesystem::path& folder, const std::vector<detail::Site>& sites) {
  std::ofstream parameters(folder / "parameters.txt");
  std::string names;
  std::string values;
  for (std::size_t index = 0; index < sites.size(); ++index) {
    const Domain range = sites[index].range.value();
    const char* type = range.is_whole ? "i" : "r";
    parameters << fmt::format("p{} \"\" {}{} ({}, {})\n", index, type, range.is_logarithmic ? ",log" : "",
                              print(range.low), print(range.high));
    names += fmt::format("p{} ", index);
    values += print(sites[index].node->value) + " ";
  }
  std::ofstream(folder / "start.txt") << names << "\n" << values << "\n";
}

}  // namespace

void tune_with_irace(const std::vector<detail::Site>& sites, const std::function<double(int)>& cost_on,
                     std::int64_t evaluations, int rng_seed) {
  if (process::search_path("Rscript").empty())
    throw std::runtime_error("Rscript is missing; it needs irace 4, such as conda-forge's r-irace");
  const ScratchFolder folder;
  describe_numbers(folder.path(), sites);
  std::ofstream(folder.path() / "tune.R") << irace_script;

  process::ipstream questions;
  process::opstream answers;
  process::child irace(process::search_path("Rscript"), (folder.path() / "tune.R").string(),
                       folder.path().string(), std::to_string(evaluations), std::to_string(rng_seed),
                       std::to_string(irace_instances), process::std_out > questions,
                       process::std_in < answers);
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
    if (word == "best") return;
    answers << cost_on(index) << std::endl;
  }
  throw std::runtime_error("irace gave no result");
}

}  // namespace drover::benchmarks
