// The search on a user's own program: against irace on an annealer, and what drover itself costs.

#include <fmt/format.h>

#include <cmath>

#include "benchmarks/search/bench.hpp"
#include "benchmarks/search/irace.hpp"
#include "core/random.hpp"
#include "evolve/cases/contest.hpp"
#include "evolve/cases/inputs.hpp"
#include "evolve/cases/own_program.hpp"
#include "evolve/search/cases.hpp"
#include "evolve/workers/process_pool.hpp"
#include "support/decoding.hpp"
#include "support/output_file.hpp"

namespace drover::benchmarks {
namespace {

/// As examples/tour/inputs makes them.
std::string random_cities(std::uint64_t seed) {
  constexpr int count = 200;
  Random random(seed);
  std::string text = fmt::format("{}\n", count);
  for (int index = 0; index < 2 * count; ++index)
    text += fmt::format("{}{}", random.below(10'000), " \n"[index % 2]);
  return text;
}

ChosenCases tour_cases(int count) {
  std::vector<std::string> names;
  while (std::ssize(names) < count) names.push_back(std::to_string(names.size()));
  return choose_foreign_inputs("tours", names,
                               [](const std::string& name) { return random_cities(std::stoi(name)); }, {});
}

}  // namespace

void compare_on_annealer(const Settings& settings) {
  constexpr std::uint64_t first_fresh_seed = 9'000'000;
  const std::string file = DROVER_SOURCE_DIR "/examples/tour/tour.cpp";
  const Program program{file, read_bytes(file), default_compile_command(), {"self-scored"}, 10'000'000};
  const ChosenCases cases = tour_cases(500);
  const Problem problem =
      program_problem(program, std::make_shared<const MarkedSource>(file, program.source), cases);
  const Workshop workshop;
  const auto length_of = [&](const Tree& tree, const std::string& cities) {
    Job job = job_for(problem, tree, ChosenCases::seed_of(0, 1), tunable_work);
    job.instance = cities;
    job.program.workshop = workshop.path();
    return measure_program(job).points().value();
  };
  const auto score_of = [&](const Tree& tree) {
    Sample score;
    for (int index = 0; index < settings.cases; ++index)
      score.add(length_of(tree, random_cities(first_fresh_seed + index)));
    return score.mean();
  };
  fmt::print(
      "Mean length on {} fresh cases after {} evaluations. The start: {:.0f}\n\n| Rng seed | evolve | irace "
      "|\n|---|---|---|\n",
      settings.cases, settings.evaluations, score_of(problem.default_starts.front()));
  for (int rng_seed = settings.rng_seed; rng_seed < settings.rng_seed + settings.repeats; ++rng_seed) {
    const ScratchFolder folder;
    {
      ProcessPool pool(measure_program, settings.jobs);
      search(contest_problem(), pool,
             {.folder = folder.path(),
              .generations = settings.evaluations,
              .rng_seed = rng_seed,
              .cases = cases,
              .program = {.file = file, .judge = program.judge}},
             [&](const Spending& spent) { return spent.evaluations < settings.evaluations; });
    }
    Tree tuned = problem.default_starts.front();
    std::vector<detail::Site> sites = detail::sites_of(tuned, *problem.grammar);
    sites.erase(sites.begin());
    Cases training(problem, Purpose::training, rng_seed);
    tune_with_irace(
        sites, [&](int index) { return std::log(length_of(tuned, cases.input_of(training.seed(index)))); },
        settings.evaluations, rng_seed);
    fmt::print("| {} | {:.0f} | {:.0f} |\n", rng_seed,
               score_of(problem.tree_of(RunView(folder.path()).champion().value().pipeline)),
               score_of(tuned));
  }
}

/// The program and the scorer do nothing. drover's own cost is what it takes beyond a shell that only starts
/// them.
void measure_overhead(const Settings& settings) {
  const ScratchFolder sources;
  const std::string file = sources.path() / "idle.cpp";
  write_file(file, R"(#include <cstdio>
int main(int count, char**) {
  const int reach = 6;  // drover: 3 to 200
  const double key = reach - count;  // drover: formula of reach, count
  std::fprintf(stderr, "Score = %d\n", key > 0 ? reach : 300);
})");
  const Workshop workshop;
  const std::string program =
      compiled(build_of(file, read_bytes(file), default_compile_command()), workshop.path());
  fmt::print("| Judge | ms an evaluation, with one job | In a shell's loop |\n|---|---|---|\n");
  for (const Judge& judged_by : {Judge{"self-scored"}, Judge{"scorer", "/bin/echo Score = 1"}}) {
    const ScratchFolder folder;
    ProcessPool pool(measure_program, 1);
    constexpr int uncounted = 100;  // They hold the compiling.
    auto start = RunOptions::Clock::now();
    search(contest_problem(), pool,
           {.folder = folder.path(),
            .generations = settings.evaluations,
            .cases = tour_cases(100),
            .program = {.file = file, .judge = judged_by}},
           [&](const Spending& spent) {
             if (spent.evaluations <= uncounted) start = RunOptions::Clock::now();
             return spent.evaluations < uncounted + settings.evaluations;
           });
    const double in_drover = seconds_since(start);
    const std::string loop =
        fmt::format("for n in $(seq {}); do \"$0\"; {}\n done", settings.evaluations, judged_by.command);
    const std::chrono::duration<double> in_shell =
        run_process({"/bin/sh", "-c", loop, program}, "", {std::chrono::hours(1)}).time;
    fmt::print("| {} | {:.2f} | {:.2f} |\n", judged_by.kind, 1000 * in_drover / settings.evaluations,
               1000 * in_shell.count() / settings.evaluations);
  }
}

}  // namespace drover::benchmarks
