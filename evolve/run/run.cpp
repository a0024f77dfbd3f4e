#include "evolve/run/run.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "evolve/run/final_test.hpp"
#include "evolve/run/opening.hpp"
#include "evolve/run/program_setup.hpp"
#include "evolve/run/resolving.hpp"
#include "evolve/run/result.hpp"
#include "evolve/search/search.hpp"
#include "evolve/store/schema.hpp"
#include "evolve/store/store_file.hpp"
#include "strategies/language/wording.hpp"

namespace drover {
namespace {

using Clock = RunOptions::Clock;
using Seconds = std::chrono::duration<double>;

/// The test may end early, and a call may fall short of its time by 5% or 3 s.
constexpr double longest_test_share = 0.04;
constexpr double short_call_test_seconds = 2.4;
constexpr int calls_per_playoff = 6;
/// A program's playoffs take about one part in so many of a call, and each has at least so many cases.
constexpr int parts_per_program_playoff = 12;
constexpr std::size_t fewest_playoff_cases = 8;
constexpr int evaluations_before_forecast = 100;
constexpr int gate_cases_before_forecast = 16;
constexpr double provable_errors = 2.5;
/// A shorter wait for the store is not worth a word.
constexpr std::chrono::seconds notable_wait{1};

struct TimeIsUp {};
struct Interrupted {};

Clock::duration span_of(double seconds) {
  return std::chrono::duration_cast<Clock::duration>(Seconds(seconds));
}

/// One command's work on a run.
class Call {
 public:
  Call(RunStore& store, const Setup& setup, Evaluator& evaluator, const RunOptions& options,
       RunObserver& observer)
      : store_(store),
        setup_(setup),
        options_(options),
        observer_(observer),
        workers_(evaluator.workers()),
        dispatcher_(
            store, evaluator, [this](const std::vector<FinishedJob>& jobs) { watch(jobs); },
            setup.problem.prepare),
        keeper_(store, setup, observer) {}

  void run() {
    state_ = detail::open_run(store_, setup_, observer_);
    store_.inherit(options_.seen);
    store_.commit();
    describe();
    for (const Crown& crown : store_.crowns()) last_gain_ = crown.seconds;
    keeper_.follow(state_.champion(), state_.start);
    try {
      std::optional<Clock::time_point> end = options_.deadline;
      if (end) *end -= time_for_test();
      if (keeper_.needs_playoffs() && !setup_.program) search_and_play_off(end);
      setup_.program ? search_program(end) : search(end);
      if (state_.champion() != 0) test();
    } catch (const Interrupted&) {
      dispatcher_.cancel();
    }
    keeper_.follow(state_.champion(), state_.start);
    store_.commit();
  }

 private:
  void describe() const {
    const int population = setup_.settings.population;
    const std::string each =
        setup_.program
            ? fmt::format("{} has {}; a case takes about {:.2g} s",
                          std::filesystem::path(setup_.program->file).filename().string(),
                          counted(static_cast<int>(setup_.program->marked->marks().size()), "mark"),
                          setup_.program->case_seconds)
            : fmt::format("Each case gets --work {} (about {:g} ms){}", setup_.work,
                          static_cast<double>(setup_.work) / 1000,
                          setup_.is_budget_reduced() && options_.deadline ? ", chosen to fit --for" : "");
    if (setup_.program) observer_.on_program();
    observer_.on_note(fmt::format("{}; {} evaluations a generation; {}.", each, setup_.sizes.generation,
                                  counted(workers_, "worker")));
    if (workers_ * population_per_worker > 2 * std::max(population, default_population)) {
      observer_.on_note(
          fmt::format("Workers will be idle: to keep them busy, start a run with --population {}.",
                      workers_ * population_per_worker));
    }
    if (!setup_.cases.are_the_contests())
      observer_.on_note("Breeding for " + setup_.cases.description() + ".");
  }

  /// Does `action` until it ends, or until `limit`.
  void within(std::optional<Clock::time_point> limit, const std::function<void()>& action) {
    if (limit && Clock::now() >= *limit) return;
    time_limit_ = limit;
    try {
      action();
    } catch (const TimeIsUp&) {  // NOLINT(bugprone-empty-catch)
    }
    dispatcher_.cancel();
  }

  /// `pauses` is asked at each new champion and generation.
  void search(std::optional<Clock::time_point> end, const std::function<bool()>& pauses = nullptr) {
    within(end, [&] {
      search_.emplace(setup_, store_, dispatcher_, state_);
      while (!options_.generations || state_.generation < *options_.generations) {
        progress_.activity = fmt::format("generation {}", state_.generation + 1);
        const detail::Search::News news = search_->advance();
        state_ = search_->state();
        if (news.has_lost_champion && state_.champion() == 0) {
          detail::replace_starts(store_, setup_, state_);
          search_.emplace(setup_, store_, dispatcher_, state_);
        }
        keeper_.follow(state_.champion(), state_.start);
        if (news.crown) tell(*news.crown);
        if (news.generation)
          observer_.on_generation(*news.generation, Seconds(news.generation->seconds - last_gain_));
        if (pauses && pauses()) break;
      }
      // Otherwise it would depend on timing which of the last trials are in the store.
      dispatcher_.drain();
    });
    search_.reset();
  }

  void tell(const Crown& crown) {
    const auto text_of = [&](CandidateId id) { return store_.existing_candidate(id).pipeline; };
    last_gain_ = crown.seconds;
    observer_.on_crown(crown, crown.previous == 0 ? std::vector<Change>{}
                                                  : setup_.problem.changes(text_of(crown.previous),
                                                                           text_of(crown.candidate)));
  }

  /// Once the pace and the noise are known. The smallest gain is one that a tenth of the evaluations could
  /// prove.
  void forecast(const detail::Noise& luck) {
    const double noise = luck.deviation();
    has_forecast_ = progress_.evaluations >= evaluations_before_forecast &&
                    luck.samples >= gate_cases_before_forecast && noise > 0;
    if (!has_forecast_) return;
    const double per_second =
        static_cast<double>(progress_.evaluations) / Seconds(Clock::now() - began_).count();
    double evaluations =
        per_second * (options_.deadline ? Seconds(*options_.deadline - began_).count() : 3600);
    if (options_.generations) {
      const auto left =
          static_cast<double>((*options_.generations - state_.generation) * setup_.sizes.generation);
      evaluations = options_.deadline ? std::min(evaluations, left) : left;
    }
    observer_.on_note(
        fmt::format("About {:.0f} evaluations an hour. Noise: a candidate's lead varies by about {:.2g}% "
                    "from case to case. The smallest gain that {} can show is about {:.2g}%.",
                    std::ceil(per_second * 36) * 100, 100 * noise,
                    options_.deadline || options_.generations ? "this call" : "an hour",
                    100 * noise * provable_errors / std::sqrt(evaluations / 20)));
  }

  /// What a case takes at the contest's budget, going by the candidate's cases so far.
  double seconds_at_most_work(CandidateId id) const {
    Sample pace;
    for (const auto& [request, result, catalogue] : store_.evaluations(id))
      pace.add(static_cast<double>(result.microseconds) / static_cast<double>(request.work));
    return (pace.count() == 0 ? 1 : pace.mean()) * static_cast<double>(setup_.problem.most_work) * 1e-6;
  }

  void search_and_play_off(std::optional<Clock::time_point> end) {
    const double nominal = static_cast<double>(setup_.problem.most_work) * 1e-6;
    const auto holds_enough = [&](Clock::duration time, double seconds_a_pair) {
      return Seconds(time).count() * workers_ >= PairedScores::fewest_cases * seconds_a_pair;
    };
    Clock::duration time{};
    if (end) time = (*options_.deadline - began_) / calls_per_playoff;
    if (end && !holds_enough(time, nominal)) return;
    search(end ? std::optional(*end - time) : end);
    if (!end) time = (Clock::now() - began_) / (calls_per_playoff - 1);
    if (end) time = std::min(time, *end - Clock::now());

    const std::vector<Request> playoff = keeper_.playoff();
    if (playoff.empty()) return;
    // A small budget overstates the pace: its cases have overheads, and seldom end early at their bound.
    const double own = seconds_at_most_work(state_.champion());
    const double other = seconds_at_most_work(playoff[1].candidate);
    if (!holds_enough(time, std::min(own, nominal) + std::min(other, nominal))) return;
    const Clock::time_point limit = Clock::now() + time;
    within(limit - span_of(std::max(own, other)), [&] { play_off(playoff); });
    within(limit, [&] { dispatcher_.drain(); });
    keeper_.conclude(playoff);
  }

  /// Until it is decided, or has had its fewest cases and `soft_limit` is past.
  void play_off(const std::vector<Request>& playoff, std::optional<Clock::time_point> soft_limit = {}) {
    progress_.activity = "playoff";
    for (const Request& request : playoff) dispatcher_.ask(request);
    std::size_t cases = 0;
    for (const Request& request : playoff) {
      if (request.candidate == playoff.front().candidate) {
        const bool is_late = ++cases > fewest_playoff_cases && soft_limit && Clock::now() > *soft_limit;
        if (is_late || keeper_.is_decided(playoff)) return;
      }
      dispatcher_.take(request);
    }
  }

  /// A call may be stopped at any time, so playoffs also come on the way. They go by the clock, and so not
  /// under a count of generations, which promises the same run at any pace.
  void search_program(std::optional<Clock::time_point> end) {
    const OwnProgram& program = setup_.program.value();
    const Clock::duration shortest =
        span_of(2 * (program.build_seconds + fewest_playoff_cases * program.case_seconds / workers_));
    Clock::duration last = shortest;
    std::optional<Clock::time_point> search_end = end;
    if (end)
      *search_end -=
          std::min((*end - began_) / 2, std::max(shortest, (*end - began_) / parts_per_program_playoff / 4));
    for (bool is_paused = true; std::exchange(is_paused, false);) {
      const Clock::time_point due = Clock::now() + parts_per_program_playoff * last;
      search(search_end, [&] {
        return is_paused = !options_.generations && keeper_.has_challenger() && Clock::now() > due;
      });
      const Clock::time_point start = Clock::now();
      const std::vector<Request> playoff = keeper_.playoff(state_.spent);
      within({}, [&] { play_off(playoff, end); });
      keeper_.conclude(playoff);
      last = std::max(shortest, Clock::now() - start);
    }
  }

  void test() {
    progress_.activity = "testing";
    const detail::FinalTest test(
        setup_, store_, setup_.program ? store_.tested().value().id : state_.champion(), state_.start);
    within(options_.deadline, [&] {
      const std::vector<Request> requests = test.requests();
      for (const Request& request : requests) dispatcher_.ask(request);
      for (const Request& request : requests) dispatcher_.take(request);
    });
    if (const std::optional<TestFigure> figure = test.figure()) store_.set_test_figure(*figure);
  }

  Clock::duration time_for_test() const {
    const double rounds =
        static_cast<double>(store_.starts().size() + 1) * setup_.sizes.test_cases / workers_ + 1;
    const double needed =
        1.5 * rounds *
        (setup_.program ? setup_.program->case_seconds : static_cast<double>(setup_.work) * 1e-6);
    const double left = Seconds(options_.deadline.value() - Clock::now()).count();
    return span_of(
        std::min(needed, std::max(longest_test_share * left, std::min(short_call_test_seconds, left / 3))));
  }

  void watch(const std::vector<FinishedJob>& jobs) {
    progress_.evaluations += std::ssize(jobs);
    for (const auto& [request, result] : jobs) {
      if (!result.failed() || !failed_.insert(request.candidate).second) continue;
      const bool is_start = store_.existing_candidate(request.candidate).origin == "start";
      observer_.on_failure({request, result, is_start, store_.folder().name(), setup_.cases});
    }
    if (search_ && !has_forecast_) forecast(search_->state().luck);
    if (!observer_.on_progress(progress_)) throw Interrupted{};
    if (time_limit_ && Clock::now() >= *time_limit_) throw TimeIsUp{};
  }

  RunStore& store_;
  const Setup& setup_;
  const RunOptions& options_;
  RunObserver& observer_;
  int workers_;
  Progress progress_;
  detail::Dispatcher dispatcher_;
  detail::ResultKeeper keeper_;
  detail::SearchState state_;  ///< As it was last saved.
  Clock::time_point began_ = Clock::now();
  std::optional<Clock::time_point> time_limit_;
  std::optional<detail::Search> search_;
  double last_gain_ = 0;  ///< In seconds of the whole run.
  bool has_forecast_ = false;
  std::set<CandidateId> failed_;
};

}  // namespace

std::filesystem::path evolve(const Problem& problem, Evaluator& evaluator, const RunOptions& options,
                             RunObserver& observer) {
  // What is wrong with the options of a new run must not leave a folder behind.
  std::optional<Setup> setup;
  const auto set_up = [&](const RunView* run) {
    Setup& made = setup.emplace(detail::resolve(problem, options, evaluator.workers(), run));
    return !made.program || detail::try_program(made, evaluator, observer);
  };
  if (!is_run_folder(options.folder) && !set_up(nullptr)) return {};

  bool is_notable = false;
  RunStore store(options.folder, [&](std::chrono::milliseconds waited) {
    if (!std::exchange(is_notable, waited >= notable_wait) && is_notable) {
      observer.on_note(fmt::format("Another program has locked the store in {}: waiting until it lets go.",
                                   options.folder.string()));
    }
    return !is_notable || (observer.on_progress({"waiting for the store"}) &&
                           (!options.deadline || Clock::now() < *options.deadline));
  });
  try {
    if ((!setup || !store.is_new()) && !set_up(store.is_new() ? nullptr : &store)) return {};
    Call(store, setup.value(), evaluator, options, observer).run();
  } catch (const SQLite::Exception& fault) {
    if (fault.getErrorCode() != SQLITE_BUSY)
      throw detail::store_error(options.folder / detail::store_file_name, fault);
    observer.on_note(
        "The store is still locked, so the last few results are left for the next call to repeat.");
  }
  return store.folder().name();
}

}  // namespace drover
