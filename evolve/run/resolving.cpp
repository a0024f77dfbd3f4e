#include "evolve/run/resolving.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/join.hpp>

#include "core/input_error.hpp"
#include "evolve/cases/inputs.hpp"
#include "evolve/cases/own_program.hpp"
#include "evolve/cases/starts.hpp"
#include "evolve/run/program_setup.hpp"
#include "support/hash.hpp"
#include "support/shell_word.hpp"

namespace drover::detail {
namespace {

/// `asked` has the defaults for the options that were left out.
void refuse_contradictions(const RunOptions& options, const RunSettings& asked, const RunSettings& stored,
                           const ChosenCases& cases, std::int64_t work) {
  const auto refuse = [&](const std::string& made_with, const std::string& given) {
    throw InputError(
        options.folder.string(),
        fmt::format("this run has {}, which {} contradicts. Leave that out to resume it, or start "
                    "another with --dir NEW --from {}",
                    made_with, given, shell_word(options.folder.string())));
  };
  const auto compare = [&](const char* flag, const auto& given, const auto& own) {
    if (given && *given != own) refuse(fmt::format("{} {}", flag, own), fmt::format("{} {}", flag, *given));
  };
  compare("--population", options.population, stored.population);
  compare("--work", options.work, work);
  compare("--rng-seed", options.rng_seed, stored.rng_seed);
  if (options.from_scratch && !stored.from_scratch) refuse("starting pipelines", "--from-scratch");
  if (!options.starts.empty() && stored.from_scratch) refuse("--from-scratch", "--from");
  if (options.is_fine && !stored.is_fine) refuse("no --fine", "--fine");

  const auto compare_text = [&](const std::string& flag, const std::string& given, const std::string& own) {
    if (!given.empty() && given != own)
      refuse(own.empty() ? "no " + flag : flag + " " + own, flag + " " + given);
  };
  compare_text("--vary", boost::join(asked.vary, ","), boost::join(stored.vary, ","));
  compare_text("--without", boost::join(asked.without, ","), boost::join(stored.without, ","));
  const ChosenCases& given = options.cases;
  compare_text("--K", values_text(given.narrowing.robots), values_text(cases.narrowing.robots));
  compare_text("--W", values_text(given.narrowing.segments), values_text(cases.narrowing.segments));
  if (!given.files.empty() && !have_same_inputs(given, cases)) {
    refuse(cases.files.empty() ? "generated cases"
                               : fmt::format("its own copies of other instances ({})", cases.files.size()),
           "--inputs " + shell_word(given.folder));
  }
  for (const InputFile& file : cases.files) {
    if (file.purpose == Purpose::test && options.seen.contains(hash_of(file.text)))
      refuse("the test file " + shell_word(file.name), "a --from that was bred on it");
  }
}

/// The budget with which the call holds several generations; nothing if only a count of them ends it.
std::optional<std::int64_t> affordable_work(const Problem& problem, const RunOptions& options, int population,
                                            int workers) {
  if (!options.deadline) return options.generations ? std::nullopt : std::optional(problem.most_work);
  // In whole seconds, so that the time taken to get here changes nothing.
  const auto left = std::chrono::ceil<std::chrono::seconds>(*options.deadline - RunOptions::Clock::now());
  return work_for(problem, population, workers, static_cast<double>(left.count()));
}

Setup setup_for_program(OwnProgram program, const RunOptions& options, const RunSettings& settings,
                        ChosenCases cases, const RunView* run) {
  const MarkedSource& marked = *program.marked;
  Problem problem = program_problem(program, program.marked, cases);
  if (run != nullptr && run->era().catalogue != problem.catalogue) program.survey.clear();
  const Freedom freedom(marked.grammar(), marked.parts_named(settings.vary), {});
  std::vector<Tree> starts = freedom.admitted({marked.start()});
  for (const auto& [start, end] : options.program.heirlooms)
    starts.push_back(marked.carried_over(start, end));
  const SearchSizes sizes(problem, settings.population);
  return {{settings, std::move(problem), freedom, sizes, tunable_work},
          std::move(cases),
          std::move(starts),
          std::move(program)};
}

}  // namespace

Setup resolve(const Problem& problem, const RunOptions& options, int workers, const RunView* run) {
  std::optional<OwnProgram> program = resolve_program(options, run);
  const Freedom named(*problem.grammar, program ? std::vector<std::string>{} : options.vary, options.without);
  const int fitting = options.population_follows_workers ? population_per_worker * workers : 0;
  const RunSettings asked{options.rng_seed.value_or(1),
                          options.population.value_or(std::max(default_population, fitting)),
                          options.from_scratch,
                          options.work.has_value(),
                          program ? options.vary : named.vary(),
                          named.without(),
                          options.is_fine};
  const RunSettings settings = run != nullptr ? run->settings() : asked;
  ChosenCases cases = run != nullptr ? run->cases() : options.cases;

  if (run != nullptr) refuse_contradictions(options, asked, settings, cases, run->era().work);
  if (program) return setup_for_program(std::move(*program), options, settings, std::move(cases), run);

  const auto affordable = affordable_work(problem, options, settings.population, workers);
  std::int64_t work = options.work.value_or(affordable.value_or(problem.most_work));
  if (run != nullptr) {
    const std::int64_t earlier = run->era().work;
    // A new budget costs the run its scores, so it must be worth that.
    if (settings.work_is_given || !affordable || work < std::min(2 * earlier, problem.most_work))
      work = earlier;
  }

  Problem chosen = cases.are_the_contests() ? problem : problem.for_cases(cases);
  // A barred primitive may since have left the catalogue.
  std::vector<std::string> without = settings.without;
  std::erase_if(without, [&](const std::string& name) { return problem.grammar->find(name) == nullptr; });
  const Freedom freedom(*problem.grammar, settings.vary, without, chosen.feature_ranges);
  const SearchSizes sizes(chosen, settings.population);
  Setup setup{{settings, std::move(chosen), freedom, sizes, work}, std::move(cases)};
  if (run == nullptr || !options.starts.empty())
    setup.starts =
        settings.from_scratch ? freedom.admitted({}) : starts_for(problem, freedom, work, options.starts);
  return setup;
}

}  // namespace drover::detail
