#pragma once

#include <string>

#include "core/generator.hpp"
#include "core/simulator.hpp"
#include "strategies/catalogue/catalogue.hpp"
#include "strategies/catalogue/interpreter.hpp"
#include "strategies/language/parse.hpp"
#include "tests/catch.hpp"

namespace drover::test {

/// Runs `solver(arguments)`, whose plan must bring every robot home.
inline Outcome solve(const std::string& arguments, const Instance& instance, std::int64_t work = 20'000,
                     const std::string& solver = "pipeline") {
  Outcome outcome = run_pipeline(parse(solver + "(" + arguments + ")", pipeline_grammar()), instance,
                                 Budget::of_work(work));
  const Verdict verdict = judge(instance, outcome.plan);
  CHECK((verdict.legal && verdict.robots_off_target == 0));
  return outcome;
}

inline int score_of(const std::string& arguments, const Instance& instance, std::int64_t work = 20'000) {
  return judge(instance, solve(arguments, instance, work).plan).score;
}

/// What the last stage of this name took off the score.
inline int gain_of(const std::string& stage, const Outcome& outcome) {
  int gain = 0;
  for (std::size_t i = 1; i < outcome.stages.size(); ++i) {
    if (outcome.stages[i].name == stage)
      gain = outcome.stages[i - 1].score.value_or(0) - outcome.stages[i].score.value_or(0);
  }
  return gain;
}

}  // namespace drover::test
