#include "cli/evolving/evolve_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <set>
#include <sstream>

#include "cli/arguments/case_options.hpp"
#include "cli/arguments/cases.hpp"
#include "cli/arguments/options.hpp"
#include "cli/arguments/pipeline_argument.hpp"
#include "cli/arguments/program_options.hpp"
#include "cli/output/terminal.hpp"
#include "core/formats.hpp"
#include "evolve/cases/inputs.hpp"
#include "evolve/marks/marked_source.hpp"
#include "evolve/store/run_view.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/wording.hpp"
#include "support/decoding.hpp"

namespace drover::cli {
namespace {

constexpr int largest_population = 100'000;

/// The words of all uses of the option, parted by commas or spaces.
std::vector<std::string> read_words(const Arguments& arguments, std::string_view name) {
  std::set<std::string> words;
  for (const std::string& value : arguments.values(name)) {
    std::string list = decode_text(value, std::string(name)).content;
    std::replace(list.begin(), list.end(), ',', ' ');
    std::istringstream items(list);
    for (std::string word; items >> word;) words.insert(word);
  }
  if (words.empty() && arguments.has(name)) throw UsageError(fmt::format("--{} names nothing", name));
  return {words.begin(), words.end()};
}

/// Whether the run was made from this folder, which has since gone or been emptied.
bool has_outlived(const std::filesystem::path& run, const std::filesystem::path& inputs) {
  std::error_code gone;
  if ((!std::filesystem::is_empty(inputs, gone) && !gone) || !is_run_folder(run)) return false;
  const auto plain = [](const std::filesystem::path& folder) {
    return (std::filesystem::absolute(folder) / "").lexically_normal();
  };
  const std::string stored = RunView(run).cases().folder;
  return !stored.empty() && plain(stored) == plain(inputs);
}

/// A resumed run may leave out its judge. What is wrong with its store, `evolve` will tell.
bool has_foreign_cases(const RunOptions& options) try {
  return options.program.judge.is_foreign() ||
         (is_run_folder(options.folder) && RunView(options.folder).cases().are_foreign);
} catch (const StoreError&) {
  return false;
}

ChosenCases load_inputs(const std::filesystem::path& folder, const RunOptions& options) {
  const std::vector<std::string> names = instance_names(folder);
  const auto bytes_of = [&](const std::string& name) { return read_bytes(folder / name); };
  const auto instance_of = [&](const std::string& name) { return parse_instance(read_text(folder / name)); };
  ChosenCases cases = has_foreign_cases(options)
                          ? choose_foreign_inputs(folder, names, bytes_of, options.seen)
                          : choose_inputs(folder, names, instance_of, options.seen);
  if (const std::size_t copies = names.size() - cases.files.size(); copies > 0) {
    std::cerr << fmt::format("Equal files count once: {} left out.\n",
                             counted(static_cast<int>(copies), "file"));
  }
  return cases;
}

/// A run gives its result and its champion, and whatever comes from a run brings the files that it has seen.
void add_start(const std::string& argument, RunOptions& options) {
  if (is_run_folder(argument) && !builtin_pipeline(argument)) {
    const RunView run(argument);
    if (const std::optional<Program> program = run.program()) {
      const MarkedSource marked(program->file, program->source);
      options.program.heirlooms.emplace_back(marked.text_of(marked.start()), run.champion().value().pipeline);
      return options.seen.merge(run.seen_instances());
    }
  }
  const NamedPipeline start = load_pipeline(argument);
  options.starts.push_back(start.tree);
  std::filesystem::path folder = start.run_folder;
  if (folder.empty()) {
    std::error_code no_file;
    folder = std::filesystem::canonical(argument, no_file).parent_path();
    if (no_file || !argument.ends_with(".pipeline") || !is_run_folder(folder)) return;
  }
  try {
    const RunView run(folder);
    options.seen.merge(run.seen_instances());
    if (const std::optional<Candidate> champion = run.champion(); champion && argument == start.run_folder) {
      const Candidate result = run.result().value();
      const bool is_side_of_result = result.origin == "start" && result.parent == champion->id;
      if (!is_side_of_result)
        options.starts.push_back(parse(champion->pipeline, pipeline_grammar(), argument));
    }
  } catch (const StoreError&) {
    if (!start.run_folder.empty()) throw;  // A pipeline file is the way out of a damaged run.
  }
}

}  // namespace

RunOptions read_run_options(const Arguments& arguments) {
  arguments.refuse_both("from", "from-scratch");
  arguments.refuse_both("fine", "from-scratch");
  for (const char* option : {"K", "W"}) arguments.refuse_both("inputs", option);
  RunOptions options{.folder = arguments.required("dir")};
  if (options.folder.empty()) throw UsageError("--dir must name a folder");
  if (const auto time = read_duration(arguments, "for")) options.deadline = RunOptions::Clock::now() + *time;
  options.generations = read_integer(arguments, "generations", 0);
  options.population = read_integer(arguments, "population", 2, largest_population);
  options.work = read_allowance(arguments).work;
  options.rng_seed = read_seed(arguments, "rng-seed");
  options.from_scratch = arguments.has("from-scratch");
  options.is_fine = arguments.has("fine");
  // With --generations the result is promised not to depend on --jobs.
  options.population_follows_workers = !options.generations;
  options.cases.narrowing = read_narrowing(arguments);
  options.vary = read_words(arguments, "vary");
  options.without = read_words(arguments, "without");
  options.program = {arguments.value("source"), read_compile(arguments), read_judge(arguments),
                     read_duration(arguments, "time-limit")};
  return options;
}

void load_run_files(const Arguments& arguments, RunOptions& options) {
  for (const std::string& start : arguments.values("from")) add_start(start, options);
  const std::optional<std::string> folder = arguments.value("inputs");
  if (!folder) return;
  if (has_outlived(options.folder, *folder)) {
    std::cerr << printable(*folder) + " has no files now; the run goes on with its own copies.\n";
  } else {
    options.cases = load_inputs(*folder, options);
  }
}

}  // namespace drover::cli
