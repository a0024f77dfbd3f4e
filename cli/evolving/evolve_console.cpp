#include "cli/evolving/evolve_console.hpp"

#include <fmt/format.h>
#include <stdio_ext.h>

#include <csignal>
#include <cstdio>
#include <iostream>

#include "cli/evolving/evolve_outcome.hpp"
#include "cli/output/change_text.hpp"
#include "cli/output/phrases.hpp"
#include "evolve/store/run_view.hpp"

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

/// A terminal that was closed, or a pipe that Ctrl-C has ended too, is no failure of the run.
void print_unless_unheard(const std::string& text) {
  if (std::fputs(text.c_str(), stdout) >= 0 && std::fflush(stdout) == 0) return;
  if (errno != EIO && errno != EPIPE) return;
  __fpurge(stdout);
  std::clearerr(stdout);
}

}  // namespace

EvolveConsole::EvolveConsole(const RunOptions& options) : options_(options) { catch_stop_signals(); }

void EvolveConsole::on_note(const std::string& sentence) { print_line(printable(sentence)); }

void EvolveConsole::on_generation(const Generation& generation, std::chrono::duration<double> since_gain) {
  const Clock::time_point now = Clock::now();
  ++generations_done_;
  if (options_.generations) {
    const double to_go = static_cast<double>(*options_.generations - generation.number) / generations_done_;
    const auto rest =
        std::min<std::chrono::duration<double>>((now - start_) * to_go, std::chrono::years(100));
    last_generation_ends_ = now + std::chrono::duration_cast<Clock::duration>(rest);
  }
  const std::optional<Clock::duration> left = time_left();
  print_line(fmt::format("generation {:<3} champion {:<7} {} {:.4f}  no gain for {}{}", generation.number,
                         generation.champion, is_program_ ? "relative to the start" : "bound/score",
                         generation.selection_fitness, clock_time(since_gain),
                         left ? "  " + clock_time(*left) + " left" : ""));
}

void EvolveConsole::on_crown(const Crown& crown, const std::vector<Change>& changes) {
  const std::string line =
      crown.previous == 0 ? fmt::format("champion {} is the best of the random pipelines", crown.candidate)
                          : fmt::format("champion {} gains {} on {} cases, from the {}: {}", crown.candidate,
                                        gain_percent(crown.gain), crown.cases, crown.source,
                                        printable(changes_text(changes)));
  print_line(paint(line, Style::green, Stream::error));
}

void EvolveConsole::on_failure(const FailedCase& failed) {
  if (!failed.is_start && ++failures_ > most_failures_shown) return;
  bar_.wipe();
  const Request& request = failed.request;
  const std::string failure = printable(failed.result.failure);
  const std::string command = reproduce_command(failed.folder, request, own_command(), failed.cases);
  if (is_program_) {
    const InputFile* file = failed.cases.file_of(request.seed);
    print_line(fmt::format("{} fails on {}, where it counts 0: {}",
                           failed.is_start ? "The start" : fmt::format("Candidate {}", request.candidate),
                           file != nullptr ? printable(file->name) : fmt::format("seed {}", request.seed),
                           failure));
  } else if (failed.is_start) {
    print_warning(fmt::format(
        "the starting pipeline that is candidate {} fails, and is not bred from: {}. To reproduce: {}",
        request.candidate, failure, command));
  } else {
    print_warning(fmt::format("candidate {} {}. To reproduce: {}", request.candidate, failure, command));
  }
  if (!failed.is_start && failures_ == most_failures_shown)
    print_line("Further failures are listed only by 'drover report --full'.");
}

bool EvolveConsole::on_progress(const Progress& progress) {
  const Clock::time_point now = Clock::now();
  if (now - last_drawn_ >= redraw_period) {
    last_drawn_ = now;
    const std::optional<Clock::duration> left = time_left();
    const std::chrono::duration<double> spent = now - start_;
    const std::string note = fmt::format("{}, {} evaluations, {}", progress.activity, progress.evaluations,
                                         left ? clock_time(*left) + " left" : "Ctrl-C stops");
    bar_.show(left ? spent / (spent + *left) : 0, note);
    if (!is_terminal(Stream::error) && now - last_printed_ >= longest_silence) print_line("  at " + note);
  }
  return stop_requested == 0;
}

void EvolveConsole::print_outcome(const std::filesystem::path& folder) {
  bar_.wipe();
  if (folder.empty()) return print_line("Stopped before the search began.");
  if (stop_requested != 0) print_line("Stopped. All finished evaluations are stored.");
  print_unless_unheard(outcome_text(RunView(folder), folder));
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
