#include "evolve/run/program_setup.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "core/input_error.hpp"
#include "evolve/judging/attempt.hpp"
#include "evolve/marks/tunable.hpp"
#include "support/decoding.hpp"

namespace drover {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Domain, low, high, is_whole)

namespace detail {
namespace {

/// A start passes once it has solved so many cases more than it failed, and is refused at the opposite.
constexpr int passing_lead = 4;
constexpr int refusing_lead = -6;
constexpr int most_tried_cases = 40;

struct TrialStopped {};

void refuse_pipeline_options(const RunOptions& options) {
  const char* flag = options.work               ? "--work"
                     : options.from_scratch     ? "--from-scratch"
                     : !options.without.empty() ? "--without"
                     : !options.starts.empty()  ? "--from with a pipeline"
                                                : nullptr;
  if (flag != nullptr) throw InputError(flag, "this is for pipelines, and the run breeds a program");
}

class ProgramTrial {
 public:
  ProgramTrial(const Setup& setup, Evaluator& evaluator, RunObserver& observer)
      : setup_(setup),
        program_(setup.program.value()),
        evaluator_(evaluator),
        observer_(observer),
        cases_(setup.problem, Purpose::training, setup.settings.rng_seed) {}

  Job job(int index, std::int64_t work = tunable_work) {
    Job made{{index, work, cases_.seed(index)}, setup_.problem.text_of(program_.marked->start())};
    setup_.problem.prepare(made);
    made.program.surveys = true;
    return made;
  }

  /// In the order of the jobs.
  std::vector<Result> results_of(const std::vector<Job>& jobs, const char* activity) {
    std::map<Request, Result> results;
    for (auto next = jobs.begin(); results.size() < jobs.size();) {
      for (; next != jobs.end() && evaluator_.has_room(); ++next) evaluator_.start(*next);
      for (auto& [request, result] : evaluator_.collect(std::chrono::milliseconds(100)))
        results[request] = std::move(result);
      if (!observer_.on_progress({activity})) throw TrialStopped{};
    }
    std::vector<Result> ordered;
    ordered.reserve(jobs.size());
    for (const Job& one : jobs) ordered.push_back(std::move(results.at(one.request)));
    return ordered;
  }

  /// The copy does not compile. If the file itself does, halving finds the first mark that is to blame.
  [[noreturn]] void blame(Result failed) {
    const auto with_marks = [&](std::size_t count) {
      Job copy = job(0);
      copy.program.build.source() =
          count == 0 ? program_.marked->source() : tunable_source(*program_.marked, count);
      return results_of({copy}, "compiling").front();
    };
    if (const Result plain = with_marks(0); plain.stops_run) throw InputError(program_.file, plain.failure);
    std::size_t bad = program_.marked->marks().size();
    for (std::size_t good = 0; good + 1 < bad;) {
      const std::size_t middle = (good + bad) / 2;
      const Result result = with_marks(middle);
      (result.stops_run ? bad : good) = middle;
      if (result.stops_run) failed = result;
    }
    const Mark& mark = program_.marked->marks().at(bad - 1);
    throw InputError(
        program_.file, mark.line, 0,
        fmt::format(
            "'{}' cannot be marked: the compiler needs it as a constant, as for the size of an array{}. "
            "With a value that is read when the program starts, the file {}",
            mark.name, mark.sort == Mark::Sort::formula ? ", or does not know a variable of its formula" : "",
            failed.failure));
  }

  [[noreturn]] void refuse(const std::vector<Result>& results) {
    const auto first = std::find_if(results.begin(), results.end(), std::mem_fn(&Result::failed));
    const std::uint64_t seed = cases_.seed(first - results.begin());
    const InputFile* file = setup_.cases.file_of(seed);
    const char* hint = first->failure.starts_with(name_of(Failure::time_out)) ? "\n--time-limit allows more"
                       : !program_.judge.is_foreign() ? "\nFor another contest than drover's own, give "
                                                        "--inputs, and --scorer, --self-scored or --tester"
                       : file == nullptr ? "\nWithout --inputs, the cases are those of drover's own contest"
                                         : "";
    throw InputError(program_.file,
                     fmt::format("the program fails on {} of {} cases. On {}: {}{}",
                                 std::count_if(results.begin(), results.end(), std::mem_fn(&Result::failed)),
                                 results.size(), file != nullptr ? file->name : fmt::format("seed {}", seed),
                                 first->failure, hint));
  }

 private:
  const Setup& setup_;
  const OwnProgram& program_;
  Evaluator& evaluator_;
  RunObserver& observer_;
  Cases cases_;
};

}  // namespace

std::optional<OwnProgram> resolve_program(const RunOptions& options, const RunView* run) {
  const ProgramOptions& given = options.program;
  const std::optional<Program> stored = run != nullptr ? run->program() : std::nullopt;
  const auto refuse = [&](const char* cause) {
    throw InputError(options.folder.string(), cause + std::string("; start another run with --dir NEW"));
  };
  if (given.file && run != nullptr && !stored)
    refuse("this run breeds pipelines, which --source contradicts");
  if (!given.file && !stored) {
    if (given.compile || given.time_limit || given.judge.is_foreign() || given.judge.maximize ||
        !given.heirlooms.empty())
      throw InputError("--source", "it is missing, but other options are for a program");
    return std::nullopt;
  }
  refuse_pipeline_options(options);
  if (stored && given.judge.maximize && !stored->judge.maximize) refuse("this run has no --maximize");
  if (stored && given.judge.is_foreign() && !stored->judge.is_foreign())
    refuse("this run has drover's own judge");

  OwnProgram program{stored.value_or(Program{"", "", default_compile_command(), given.judge,
                                             std::chrono::microseconds(judge_time_limit).count()})};
  if (given.judge.is_foreign())
    program.judge = {given.judge.kind, given.judge.command, program.judge.maximize};
  if (program.judge.maximize && !program.judge.is_foreign())
    throw InputError("--maximize",
                     "in drover's own contest lower is better; give --scorer, --self-scored or --tester");
  if (given.time_limit)
    program.microseconds = std::chrono::ceil<std::chrono::microseconds>(*given.time_limit).count();
  program.compile = given.compile.value_or(program.compile);
  if (given.file) program.file = std::filesystem::absolute(*given.file).lexically_normal();
  std::error_code none;
  if (equivalent(program.file, options.folder / submission_file_name, none))
    throw InputError(program.file,
                     "the run writes this file; copy it elsewhere, and give the copy as --source");
  // A run outlives its source.
  if (given.file || std::filesystem::exists(program.file, none))
    program.source = read_bytes(given.file.value_or(program.file));
  program.marked = std::make_shared<const MarkedSource>(given.file.value_or(program.file), program.source);
  return program;
}

bool try_program(Setup& setup, Evaluator& evaluator, RunObserver& observer) try {
  OwnProgram& program = setup.program.value();
  ProgramTrial trial(setup, evaluator, observer);
  std::vector<Result> results = trial.results_of({trial.job(0)}, "compiling");
  if (results.front().stops_run) trial.blame(results.front());
  const auto lead = [&] {
    return std::ssize(results) -
           2 * std::count_if(results.begin(), results.end(), std::mem_fn(&Result::failed));
  };
  Sample seconds;
  while (lead() < passing_lead && lead() > refusing_lead && results.size() < most_tried_cases) {
    std::vector<Job> jobs;
    while (jobs.size() < passing_lead)
      jobs.push_back(trial.job(static_cast<int>(results.size() + jobs.size())));
    for (const Result& result : trial.results_of(jobs, "trying the program")) {
      if (result.stops_run) throw InputError(program.file, result.failure);
      seconds.add(static_cast<double>(results.emplace_back(result).microseconds) * 1e-6);
    }
  }
  if (lead() < 0) trial.refuse(results);
  program.case_seconds = seconds.mean();
  program.build_seconds =
      std::max(0.0, static_cast<double>(results.front().microseconds) * 1e-6 - seconds.mean());

  // An era keeps its first survey, so that a resumed search goes on as it would have.
  if (program.survey.empty()) {
    std::string samples;
    for (const Result& result : results) samples += result.survey + '\n';
    program.survey = nlohmann::json(surveyed_ranges(*program.marked, samples)).dump();
  }
  setup.freedom = Freedom(*setup.problem.grammar, setup.freedom.vary(), {},
                          nlohmann::json::parse(program.survey).get<FeatureRanges>());
  return true;
} catch (const TrialStopped&) {
  return false;
}

}  // namespace detail
}  // namespace drover
