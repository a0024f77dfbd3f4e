#include "evolve/cases/contest.hpp"

#include <fmt/format.h>

#include "core/bound.hpp"
#include "core/formats.hpp"
#include "core/generator.hpp"
#include "core/simulator.hpp"
#include "evolve/cases/families.hpp"
#include "evolve/cases/feature_ranges.hpp"
#include "evolve/cases/file_turns.hpp"
#include "evolve/cases/generated.hpp"
#include "evolve/cases/top_branches.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "strategies/emit/fingerprint.hpp"
#include "strategies/emit/submission.hpp"
#include "strategies/language/parse.hpp"

namespace drover {
namespace {

constexpr int sampled_cases_per_stratum = 8;
constexpr std::int64_t least_useful_work = 10'000;

/// What the last-resort router may add to a budget.
constexpr std::int64_t tolerated_overrun = 100'000;

Result measure_on_contest(const Job& job) {
  const Instance instance =
      job.instance.empty() ? generate(job.request.seed) : parse_instance({"the case", job.instance});
  const std::int64_t work = job.request.work;
  const Outcome outcome =
      run_pipeline(parse(job.pipeline, pipeline_grammar()), instance, Budget::of_work(work), job.rng_seed);
  const Verdict verdict = judge(instance, outcome.plan);
  if (!verdict.legal) return {.failure = "illegal plan: " + verdict.reason};
  if (outcome.work > work + work / 10 + tolerated_overrun) {
    return {.failure = fmt::format("overran its budget: spent {} units of work", outcome.work)};
  }
  return {.score = verdict.score, .bound = lower_bound(instance)};
}

}  // namespace

Problem contest_problem() { return problem_for({}); }

Problem problem_for(const ChosenCases& chosen) {
  Problem problem;
  problem.grammar = &pipeline_grammar();
  problem.measure = measure_on_contest;
  problem.fitness = &Result::fitness;
  problem.catalogue = catalogue_fingerprint();
  problem.least_work = least_useful_work;
  problem.most_work = contest_work;
  problem.default_starts = {builtin_pipeline("champion").value(), builtin_pipeline("baseline").value()};
  problem.submission = [](const Tree& pipeline) { return emit_submission(pipeline); };
  problem.for_cases = problem_for;

  const auto cases = std::make_shared<const ChosenCases>(chosen);
  if (cases->files.empty()) {
    detail::stratify_generated(problem, cases->narrowing);
  } else {
    detail::stratify_files(problem, cases);
  }
  problem.feature_ranges = detail::feature_ranges_of(problem, *cases);
  problem.opening_of = [problem, cases,
                        sample = std::make_shared<std::vector<Features>>()](Tree& tree) -> Tree& {
    if (tree.is_branch() && sample->empty())
      *sample = detail::training_features(problem, *cases, sampled_cases_per_stratum);
    return detail::opening_of(tree, *sample);
  };
  if (cases->are_the_contests()) return problem;
  problem.prepare = [cases](Job& job) {
    job.instance = cases->input_of(job.request.seed);
    job.rng_seed = cases->rng_seed_of(job.request.seed);
  };
  return problem;
}

}  // namespace drover
