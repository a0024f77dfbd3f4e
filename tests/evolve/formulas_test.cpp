#include "evolve/variation/formulas.hpp"

#include <cmath>

#include "evolve/cases/contest.hpp"
#include "evolve/store/run_view.hpp"
#include "evolve/variation/behaviour.hpp"
#include "evolve/variation/linear_form.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

const Grammar& contest_grammar() {
  static const Grammar& grammar = *contest_problem().grammar;
  return grammar;
}

Tree judge_of(const std::string& text) {
  return parse_part(text, {{"number", Scope::trial}}, contest_grammar(), "test");
}

}  // namespace

TEST_CASE("Formulas are simplified, and never grow by it") {
  for (const auto& [text, simple] :
       {std::pair{"last_run + 2 * last_run - run_count + run_count", "3 * last_run"},
        {"min(2 * 3, last_run) + 0", "min(6, last_run)"},
        {"if(robots > 50, first_run, first_run) + if(2 < 1, 7, 0)", "first_run"},
        {"max(last_run, last_run) - (1 - 3 + abs(net_shift)) + 1", "last_run + 3 - abs(net_shift)"},
        {"robots * robots / 46100", "robots * robots / 46100"},
        {"0.01 * robots * ways_used / 100", "ways_used / 10000 * robots"}}) {
    CHECK(print(detail::simplified(judge_of(text), contest_grammar()), contest_grammar()) == simple);
  }
}

TEST_CASE("A new term changes a judge about as much whatever its features, and keeps the other terms") {
  const Grammar& grammar = contest_grammar();
  const Parameter& parameter = grammar.find("search_by")->parameters[1];
  Tree judge = parameter.fallback;
  Random random(1);
  int changed = 0;
  for (int round = 0; round < 60; ++round) {
    const Tree longer =
        detail::with_small_term({&judge, {parameter.type, &parameter}, {}, false}, grammar, random);
    if (longer == judge) continue;
    ++changed;
    INFO(print(longer, grammar));
    const double spread = detail::spread_of(detail::sampled_values({"-", {}, {longer, judge}}, grammar));
    CHECK((spread > 1.5 && spread < 8));
  }
  CHECK(changed > 50);
}

TEST_CASE("Pipelines whose formulas cannot be told apart are twins") {
  const auto alike = [](const std::string& a, const std::string& b) {
    return detail::behave_alike(parse("pipeline(schedule = fit_by(" + a + "))", contest_grammar()),
                                parse("pipeline(schedule = fit_by(" + b + "))", contest_grammar()),
                                contest_grammar());
  };
  CHECK(alike("judge = step_count", "judge = max(step_count, 3) + robots * bound"));
  CHECK(alike("share = 1", "share = 1 + robots"));
  CHECK_FALSE(alike("judge = step_count", "judge = step_count + last_run / 10"));
  CHECK_FALSE(alike("share = 0.2", "share = if(robots > 90, 0.3, 0.2)"));
  CHECK_FALSE(alike("spiral()", "staircase()"));
}

TEST_CASE("The probes find the terms that a formula lacks, and fit them") {
  Problem problem = toy::problem();
  Grammar grammar = *problem.grammar;
  grammar.scopes = Grammar{}.scopes;
  problem.grammar = &grammar;
  const auto loss_of = [&](const std::string& pipeline) {
    const Tree recipe = toy::recipe(pipeline);
    const detail::LinearForm order(recipe.children[3], grammar);
    return std::pow(order.coefficient_of({"rim"}) / 2 - 1, 2) +
           std::pow(order.coefficient_of({"row_shift"}) + 1, 2);
  };
  problem.measure = [&](const Job& job) {
    Random luck(job.request.seed * 1'000'003 + job.request.candidate);
    return Result{.score = 1000 + std::llround(50 * loss_of(job.pipeline)) + luck.below(100), .bound = 900};
  };
  const toy::Folder folder;
  RunOptions options = toy::options(folder, 5);
  options.vary = {"formulas"};
  toy::run(options, problem, 8);
  const RunView run(folder.path());
  INFO(run.champion()->pipeline);
  CHECK(loss_of(run.champion()->pipeline) < loss_of("recipe()") / 4);
  const std::vector<Candidate> line = toy::ancestry(run, run.champion()->id);
  CHECK(
      std::any_of(line.begin(), line.end(), [](const Candidate& one) { return one.origin == "regression"; }));

  const toy::Folder resumed;
  options.folder = resumed.path();
  for (const int generations : {2, 5}) {
    options.generations = generations;
    toy::run(options, problem, 3);
  }
  CHECK(RunView(resumed.path()).champion()->pipeline == run.champion()->pipeline);
}

}  // namespace drover
