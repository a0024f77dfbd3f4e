#include "cli/replay/replay_case.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/arguments/case_options.hpp"
#include "cli/arguments/files.hpp"
#include "cli/arguments/options.hpp"
#include "core/formats.hpp"

namespace drover::cli {
namespace {

template <class Predicate>
const Evaluation* stored_evaluation(const Arguments& arguments, const NamedPipeline& pipeline,
                                    Predicate is_the_case) {
  if (arguments.has("time")) return nullptr;
  const Allowance asked = read_allowance(arguments);
  for (const Evaluation& evaluation : pipeline.evaluations) {
    const Request& request = evaluation.request;
    if (is_the_case(request.seed) && asked.work.value_or(request.work) == request.work &&
        (!arguments.has("rng-seed") || asked.rng_seed == pipeline.cases.rng_seed_of(request.seed))) {
      return &evaluation;
    }
  }
  return nullptr;
}

ReplayCase case_of_seed(const Arguments& arguments, const NamedPipeline& pipeline, std::uint64_t seed) {
  const Narrowing narrowing = read_narrowing(arguments);
  const ChosenCases& cases = pipeline.cases;
  const bool is_the_runs =
      (narrowing.empty() || narrowing == cases.narrowing) &&
      std::any_of(pipeline.evaluations.begin(), pipeline.evaluations.end(),
                  [&](const Evaluation& evaluation) { return evaluation.request.seed == seed; });
  const std::string name = fmt::format("seed {}", seed);
  if (!is_the_runs) return {name, generate_within(seed, narrowing)};
  const InputFile* file = cases.file_of(seed);
  return {file != nullptr ? file->name : name, cases.instance_of(seed),
          stored_evaluation(arguments, pipeline, [&](std::uint64_t other) { return other == seed; })};
}

ReplayCase case_of_run(const Arguments& arguments, const NamedPipeline& pipeline, const std::string& given) {
  const std::vector<InputFile>& files = pipeline.cases.files;
  if (files.empty()) throw UsageError("--case needs --pipeline RUN, of a run that was made with --inputs");
  const std::string name = std::filesystem::path(given).filename();
  const auto file = std::find_if(files.begin(), files.end(), [&](const InputFile& any) {
    return any.name == name || any.name == name + ".txt";
  });
  if (file == files.end()) {
    throw InputError(
        given, fmt::format("the run has no such file; it has {} to {}, and of equal files only the first",
                           quote(files.front().name), quote(files.back().name)));
  }
  const auto is_of_file = [&](std::uint64_t seed) { return pipeline.cases.file_of(seed) == &*file; };
  return {file->name, parse_instance({file->name, file->text}),
          stored_evaluation(arguments, pipeline, is_of_file)};
}

}  // namespace

ReplayCase read_replay_case(const Arguments& arguments, const NamedPipeline& pipeline) {
  for (const char* option : {"seed", "K", "W", "case"}) arguments.refuse_both(option, "input");
  for (const char* option : {"seed", "K", "W"}) arguments.refuse_both(option, "case");
  if (const auto seed = read_seed(arguments, "seed")) return case_of_seed(arguments, pipeline, *seed);
  if (const auto name = arguments.value("case")) return case_of_run(arguments, pipeline, *name);
  if (!arguments.has("input")) throw UsageError("give --seed or --input, or --case for a run's own file");
  const Text text = read_argument(arguments.required("input"));
  return {text.name, parse_instance(text)};
}

}  // namespace drover::cli
