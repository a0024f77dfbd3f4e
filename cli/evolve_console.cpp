#include "cli/evolve_console.hpp"

#include <fmt/format.h>

#include <csignal>
#include <iostream>

#include "cli/phrases.hpp"
#include "cli/table.hpp"
#include "core/budget.hpp"
#include "evolve/store/run_store.hpp"
#include "strategies/language/catalogue.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"

namespace drover::cli {
namespace {

constexpr int most_failures_shown = 10;
constexpr std::chrono::milliseconds redraw_period{200};

/// In a log, which has no progress bar. A generation at the full budget can take a quarter of an hour.
constexpr std::chrono::minutes longest_silence{2};

volatile std::sig_atomic_t stop_requested = 0;

void catch_stop_signals() {
  const auto request_stop = [](int) { stop_requested = 1; };
  std::signal(SIGINT, request_stop);
  std::signal(SIGTERM, request_stop);
  if (std::signal(SIGHUP, request_stop) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);  // Under nohup.
  // Neither a closed log nor a limit on file size may end the run without a word.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

std::string verdict_on(const TestFigure& figure) {
  if (figure.champion == figure.start) return "No candidate has beaten the starting pipeline yet.";
  const Interval& gain = figure.gain;
  return fmt::format("Gain: {:.2f}% (95% interval {:.2f}% to {:.2f}%){}", 100 * gain.mean, 100 * gain.low,
                     100 * gain.high,
                     figure.is_within_noise() ? ", which is within noise."
                     : gain.mean < 0          ? ": the champion did worse on the test seeds."
                                              : ".");
}

void print_test_figure(const TestFigure& figure, std::int64_t work) {
  const Interval& score = figure.champion_score;
  std::cout << fmt::format("Mean score on {} test seeds at --work {}; lower is better:\n", figure.cases, work)
            << format_table({{"", "score", "95% interval"},
                             {"champion", fmt::format("{:.2f}", score.mean),
                              fmt::format("{:.2f} to {:.2f}", score.low, score.high)},
                             {"start", fmt::format("{:.2f}", figure.start_score), ""},
                             {"lower bound", fmt::format("{:.2f}", figure.bound), ""}})
            << verdict_on(figure) << "\n";
  if (figure.failures > 0) {
    print_warning(fmt::format("the champion failed on {} test seeds: see the report before you submit it",
                              figure.failures));
  }
}

}  // namespace

EvolveConsole::EvolveConsole(const RunOptions& options) : options_(options) { catch_stop_signals(); }

void EvolveConsole::on_note(const std::string& sentence) { print_line(printable(sentence)); }

void EvolveConsole::on_generation(const Generation& generation) {
  const Clock::time_point now = Clock::now();
  ++generations_done_;
  if (options_.generations) {
    const double to_go = static_cast<double>(*options_.generations - generation.number) / generations_done_;
    const auto rest =
        std::min<std::chrono::duration<double>>((now - start_) * to_go, std::chrono::years(100));
    last_generation_ends_ = now + std::chrono::duration_cast<Clock::duration>(rest);
  }
  const bool is_crowned =
      generation.champion != champion_ && (champion_ != 0 || generation.champion == generation.leader);
  champion_ = generation.champion;
  const std::optional<Clock::duration> left = time_left();
  const std::string line =
      fmt::format("generation {:<3} leader {:<6} training {:.4f}  champion {:<6} selection {:.4f}{}",
                  generation.number, generation.leader, generation.training_fitness, generation.champion,
                  generation.selection_fitness, left ? "  " + clock_time(*left) + " left" : "");
  if (generations_done_ == 1)
    print_line("Fitness is the mean of bound / score. Training seeds change with each generation.");
  print_line(is_crowned ? paint(line, Style::green, Stream::error) : line);
}

void EvolveConsole::on_failure(const Request& request, const Result& result) {
  if (++failures_ > most_failures_shown) return;
  bar_.wipe();
  print_warning(fmt::format("candidate {} {}. To reproduce: {}", request.candidate, printable(result.failure),
                            reproduce_command(options_.folder, request, own_command())));
  if (failures_ == most_failures_shown) print_line("Further failures are listed only by 'drover report'.");
}

bool EvolveConsole::on_progress(const Progress& progress) {
  const Clock::time_point now = Clock::now();
  if (now - last_drawn_ >= redraw_period) {
    last_drawn_ = now;
    const std::optional<Clock::duration> left = time_left();
    const std::chrono::duration<double> spent = now - start_;
    const std::string note =
        fmt::format("{}, {} evaluations, {}",
                    progress.is_testing ? "testing" : fmt::format("generation {}", progress.generation),
                    progress.evaluations, left ? clock_time(*left) + " left" : "Ctrl-C stops");
    bar_.show(left ? spent / (spent + *left) : 0, note);
    if (!is_terminal(Stream::error) && now - last_printed_ >= longest_silence) print_line("  at " + note);
  }
  return stop_requested == 0;
}

void EvolveConsole::print_outcome() {
  bar_.wipe();
  if (stop_requested != 0) print_line("Stopped. All finished evaluations are stored.");
  const RunView run(options_.folder);
  const std::optional<Candidate> champion = run.champion();
  if (!champion) {
    std::cout << "There is no champion yet. The same command goes on searching.\n";
    return;
  }
  std::cout << paint(fmt::format("Champion: candidate {} ({}, generation {})", champion->id, champion->origin,
                                 champion->generation),
                     Style::bold)
            << "\n"
            << pretty(parse(champion->pipeline, pipeline_grammar()), pipeline_grammar()) << "\n\n";
  if (const std::optional<TestFigure> figure = run.test_figure()) {
    print_test_figure(*figure, run.era().work);
  } else {
    std::cout << "The champion has no figure from test seeds yet: they are run at the end of a call.\n";
  }
  if (run.era().work < contest_work && champion->origin != "start") {
    std::cout
        << "It was bred below the contest's budget, where it may do worse: eval compares at the full 2 s.\n";
  }
  const std::string folder = shell_word(options_.folder.string());
  std::cout << fmt::format(
      "\nSubmit {1}, or repeat the command to search on. Next:\n"
      "  {2} replay --pipeline {0} --seed 0\n"
      "  {2} eval --pipeline {0} --pipeline baseline --seeds 0-99\n"
      "  {2} report {0}\n",
      folder, shell_word((options_.folder / submission_file_name).string()), own_command());
}

std::optional<EvolveConsole::Clock::duration> EvolveConsole::time_left() const {
  std::optional<Clock::time_point> end = options_.deadline;
  if (last_generation_ends_ && (!end || *last_generation_ends_ < *end)) end = last_generation_ends_;
  if (!end) return std::nullopt;
  return std::max(*end - Clock::now(), Clock::duration::zero());
}

void EvolveConsole::print_line(const std::string& line) {
  bar_.wipe();
  std::cerr << line + "\n";
  last_printed_ = Clock::now();
}

}  // namespace drover::cli
