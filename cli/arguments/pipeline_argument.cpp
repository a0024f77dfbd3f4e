#include "cli/arguments/pipeline_argument.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <optional>
#include <sstream>

#include "core/text.hpp"
#include "core/words.hpp"
#include "evolve/cases/breeding_note.hpp"
#include "evolve/marks/marked_source.hpp"
#include "evolve/store/run_view.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/language/parse.hpp"
#include "support/decoding.hpp"

namespace drover::cli {
namespace {

/// False also for what cannot be a path, such as a long pipeline's text.
bool is_of_type(const std::string& path, std::filesystem::file_type type) {
  std::error_code no_path;
  return std::filesystem::status(path, no_path).type() == type;
}

bool names_folder(const std::string& path) { return is_of_type(path, std::filesystem::file_type::directory); }

bool names_file(const std::string& path) {
  return is_of_type(path, std::filesystem::file_type::regular) ||
         is_of_type(path, std::filesystem::file_type::fifo);
}

std::string opening_comment(const std::string& content) {
  std::string comment;
  std::istringstream lines(content);
  for (std::string line; std::getline(lines >> std::ws, line) && line.starts_with('#');)
    comment += line + '\n';
  return comment;
}

NamedPipeline pipeline_from_text(const std::string& name, const Text& text) {
  return {name, parse(text.content, pipeline_grammar(), text.name), opening_comment(text.content)};
}

struct RunChoice {
  std::string folder;
  std::optional<CandidateId> id{};
};

/// RUN or RUN:ID.
std::optional<RunChoice> run_choice(const std::string& argument) {
  if (builtin_pipeline(argument) || names_file(argument)) return std::nullopt;
  if (names_folder(argument)) return RunChoice{argument};
  const std::size_t colon = argument.rfind(':');
  if (colon == std::string::npos) return std::nullopt;
  const RunChoice choice{argument.substr(0, colon), parse_integer<CandidateId>(argument.substr(colon + 1))};
  return choice.id && names_folder(choice.folder) ? std::optional(choice) : std::nullopt;
}

Candidate chosen_candidate(const RunView& run, const RunChoice& choice) {
  if (const std::optional<Candidate> candidate = choice.id ? run.candidate(*choice.id) : run.result())
    return *candidate;
  throw InputError(choice.folder, choice.id ? fmt::format("the run has {} candidates, and none is number {}",
                                                          run.candidate_count(), *choice.id)
                                            : "the run has no champion yet");
}

NamedPipeline pipeline_from_run(const std::string& name, const RunChoice& choice) {
  const auto& [folder, id] = choice;
  if (!is_run_folder(folder)) throw InputError(folder, "this folder holds no run of 'drover evolve'");
  const RunView run(folder);
  if (run.program())
    throw InputError(folder,
                     "this run breeds a program, not pipelines. Its result is submission.cpp there, which "
                     "'eval --source' plays");
  const Candidate candidate = chosen_candidate(run, choice);
  ChosenCases cases = run.cases();
  const std::string note = !id ? result_note(run) : cases.are_the_contests() ? "" : breeding_note(cases);
  std::vector<Evaluation> evaluations = run.evaluations(candidate.id);
  // At the run's budget a whole start does what its side did.
  if (candidate.origin == "start" && !id) {
    for (const Evaluation& of_side : run.full_evaluations(candidate.parent)) evaluations.push_back(of_side);
  }
  return {name,
          parse(candidate.pipeline, pipeline_grammar(), name),
          note.empty() ? "" : "# " + note + "\n",
          std::move(evaluations),
          std::move(cases),
          folder};
}

}  // namespace

Option pipeline_option() {
  return {
      "pipeline", "P",
      fmt::format(
          "A built-in pipeline ({}), a .pipeline file, a run for its result, RUN:ID for any candidate of it, "
          "or pipeline text (default: {})",
          fmt::join(builtin_pipeline_names(), ", "), default_pipeline)};
}

NamedPipeline load_pipeline(const std::string& argument) {
  if (const std::optional<Tree> tree = builtin_pipeline(argument)) return {argument, *tree};
  if (names_file(argument)) return pipeline_from_text(argument, read_text(std::filesystem::path(argument)));
  if (const std::optional<RunChoice> choice = run_choice(argument))
    return pipeline_from_run(argument, *choice);
  if (argument.find('(') != std::string::npos && !argument.ends_with(".pipeline")) {
    return pipeline_from_text(argument, decode_text(argument, "--pipeline"));
  }
  throw InputError(argument, fmt::format("there is no such file, run or built-in pipeline ({})",
                                         fmt::join(builtin_pipeline_names(), ", ")));
}

std::optional<std::string> program_source(const std::string& argument) {
  const std::optional<RunChoice> choice = run_choice(argument);
  if (!choice || !is_run_folder(choice->folder)) return std::nullopt;
  const RunView run(choice->folder);
  const std::optional<Program> program = run.program();
  if (!program) return std::nullopt;
  const MarkedSource marked(program->file, program->source);
  return marked.written(marked.tree_of(chosen_candidate(run, *choice).pipeline));
}

NamedPipeline read_pipeline(const Arguments& arguments) {
  return load_pipeline(arguments.value("pipeline").value_or(default_pipeline));
}

}  // namespace drover::cli
