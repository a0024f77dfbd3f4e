#include "evolve/cases/own_program.hpp"

#include <fmt/format.h>

#include <fstream>

#include "core/bound.hpp"
#include "core/formats.hpp"
#include "evolve/cases/file_turns.hpp"
#include "evolve/cases/generated.hpp"
#include "evolve/judging/attempt.hpp"
#include "evolve/marks/tunable.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "support/decoding.hpp"
#include "support/hash.hpp"

namespace drover {
namespace {

constexpr std::size_t longest_survey = std::size_t{8} << 20;

/// Of all that a score depends on, but not of where the files are.
std::string fingerprint_of(const Program& program, const Build& build) {
  std::string all = fmt::format("{}\n{}\n{}\n{}", program.compile, program.judge.kind, program.judge.command,
                                program.microseconds);
  for (const auto& [file, content] : build.contents) all += content;
  return fmt::format("program {:016x}", static_cast<std::uint64_t>(detail::hash_of(all + program.source)));
}

Result play_job(const Job& job) {
  const ProgramJob& own = job.program;
  const std::string program = compiled(own.build, own.workshop);
  const ScratchFolder folder("case-", own.workshop);
  const std::filesystem::path survey = folder.path() / "drover-survey.txt";
  Launch launch{
      std::chrono::microseconds(own.microseconds), folder.path(), {values_variable + ("=" + own.values)}};
  if (own.surveys) launch.environment.push_back(survey_variable + ("=" + survey.string()));
  const Attempt made = play({program}, job.instance, own.judge, launch);
  Result result{.score = made.score};
  if (made.failed()) result.failure = fmt::format("{}: {}", name_of(made.failure), made.cause);
  if (!own.judge.is_foreign()) result.bound = lower_bound(parse_instance({"the case", job.instance}));
  if (own.surveys) {
    result.survey.resize(longest_survey);
    result.survey.resize(std::ifstream(survey).read(result.survey.data(), longest_survey).gcount());
  }
  return result;
}

}  // namespace

Result measure_program(const Job& job) {
  try {
    return play_job(job);
  } catch (const CompileError& error) {
    return {.failure = std::string("does not compile:\n") + error.what(),
            .stops_run = job.request.work == tunable_work};
  } catch (const std::exception& error) {
    return {.failure = error.what(), .stops_run = true};
  }
}

Problem program_problem(const Program& program, const std::shared_ptr<const MarkedSource>& marked,
                        const ChosenCases& chosen) {
  const auto cases = std::make_shared<const ChosenCases>(chosen);
  Problem problem;
  problem.grammar = &pipeline_grammar();  // The strata are told apart in its words.
  cases->files.empty() ? detail::stratify_generated(problem, cases->narrowing)
                       : detail::stratify_files(problem, cases);
  const ProgramJob plain{build_of(program.file, program.source, program.compile), program.judge,
                         program.microseconds};
  problem.grammar = &marked->grammar();
  problem.measure = measure_program;
  problem.fitness = [judged_by = program.judge](const Result& result) {
    const auto score = static_cast<double>(result.score);
    return !judged_by.is_foreign() ? result.fitness() : judged_by.maximize ? score : 1 / score;
  };
  problem.catalogue = fingerprint_of(program, plain.build);
  problem.least_work = tunable_work;
  problem.most_work = compiled_work;
  problem.default_starts = {marked->start()};
  problem.submission = [marked](const Tree& tree) { return marked->written(tree); };
  problem.failure_puts_out = problem.has_scale = false;
  problem.notation = {[marked](const Tree& tree) { return marked->text_of(tree); },
                      [marked](const std::string& text) { return marked->tree_of(text); }, changed_values};
  problem.prepare = [marked, cases, plain, tunable = tunable_source(*marked)](Job& job) {
    const Tree tree = marked->tree_of(job.pipeline);
    job.instance = cases->input_of(job.request.seed);
    job.program = plain;
    if (job.request.work == tunable_work) {
      job.program.build.source() = tunable;
      job.program.values = tunable_values(*marked, tree);
    } else {
      const std::string bytes = marked->written(tree);
      job.program.build.source() = recoded(bytes, encoding_of(bytes), "UTF-8");
    }
  };
  return problem;
}

}  // namespace drover
