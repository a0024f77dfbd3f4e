#include "evolve/run/run.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include <algorithm>
#include <set>
#include <utility>

#include "evolve/run/opening.hpp"
#include "evolve/run/resolving.hpp"
#include "evolve/run/result.hpp"
#include "evolve/search/final_test.hpp"
#include "evolve/search/search.hpp"
#include "evolve/store/schema.hpp"
#include "evolve/store/store_file.hpp"

namespace drover {
namespace {

using Clock = RunOptions::Clock;
using Seconds = std::chrono::duration<double>;

/// The test may end early, and a call may fall short of its time by 5% or 3 s.
constexpr double longest_test_share = 0.04;
constexpr double short_call_test_seconds = 2.4;
constexpr int calls_per_playoff = 6;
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
    keeper_.follow(state_.champion(), state_.start);
    try {
      std::optional<Clock::time_point> end = options_.deadline;
      if (end) *end -= time_for_test();
      if (keeper_.needs_playoffs()) search_and_play_off(end);
      search(end);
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
    observer_.on_note(
        fmt::format("Each case gets --work {} (about {:g} ms){}; {} offspring a generation; {} worker{}.",
                    setup_.work, static_cast<double>(setup_.work) / 1000,
                    setup_.is_budget_reduced() && options_.deadline ? ", chosen to fit --for" : "",
                    population, workers_, workers_ == 1 ? "" : "s"));
    if (workers_ * offspring_per_worker > 2 * std::max(population, default_population)) {
      observer_.on_note(
          fmt::format("Workers will be idle: to keep them busy, start a run with --population {}.",
                      workers_ * offspring_per_worker));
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

  void search(std::optional<Clock::time_point> end) {
    within(end, [&] {
      detail::Search search(setup_, store_, dispatcher_, state_);
      while (!options_.generations || state_.generation < *options_.generations) {
        progress_.activity = fmt::format("generation {}", state_.generation + 1);
        const Generation generation =
            search.run_generation([this](std::int64_t work) { return ends_before(work); });
        state_ = search.state();
        keeper_.follow(state_.champion(), state_.start);
        observer_.on_generation(generation);
      }
      // Otherwise it would depend on timing which of the last probes are in the store.
      dispatcher_.drain();
    });
  }

  /// At this call's pace. A count of generations must give the same run at any pace, and calls that are short
  /// beside a generation add up to whole ones.
  bool ends_before(std::int64_t work) const {
    if (!time_limit_ || options_.generations || work_done_ == 0) return false;
    const Clock::time_point now = Clock::now();
    const Seconds needed = (now - began_) * (static_cast<double>(work) / static_cast<double>(work_done_));
    return needed > *time_limit_ - now && needed < (*time_limit_ - began_) / 2;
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
    progress_.activity = "playoff";
    const Clock::time_point limit = Clock::now() + time;
    within(limit - span_of(std::max(own, other)), [&] {
      for (const Request& request : playoff) dispatcher_.ask(request);
      for (std::size_t index = 0; index < playoff.size() && !keeper_.is_decided(playoff); ++index)
        dispatcher_.take(playoff[index]);
    });
    within(limit, [&] { dispatcher_.drain(); });
    keeper_.conclude(playoff);
  }

  void test() {
    progress_.activity = "testing";
    const detail::FinalTest test(setup_, store_, state_.champion(), state_.start);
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
    const double needed = 1.5 * rounds * static_cast<double>(setup_.work) * 1e-6;
    const double left = Seconds(options_.deadline.value() - Clock::now()).count();
    return span_of(
        std::min(needed, std::max(longest_test_share * left, std::min(short_call_test_seconds, left / 3))));
  }

  void watch(const std::vector<FinishedJob>& jobs) {
    progress_.evaluations += std::ssize(jobs);
    for (const auto& [request, result] : jobs) {
      work_done_ += request.work;
      if (!result.failed() || !failed_.insert(request.candidate).second) continue;
      const bool is_start = store_.existing_candidate(request.candidate).origin == "start";
      observer_.on_failure({request, result, is_start, store_.folder().name(), setup_.cases});
    }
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
  std::int64_t work_done_ = 0;
  std::set<CandidateId> failed_;
};

}  // namespace

std::filesystem::path evolve(const Problem& problem, Evaluator& evaluator, const RunOptions& options,
                             RunObserver& observer) {
  // What is wrong with the options of a new run must not leave a folder behind.
  std::optional<Setup> setup;
  if (!is_run_folder(options.folder))
    setup.emplace(detail::resolve(problem, options, evaluator.workers(), nullptr));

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
    if (!setup || !store.is_new())
      setup.emplace(
          detail::resolve(problem, options, evaluator.workers(), store.is_new() ? nullptr : &store));
    Call(store, *setup, evaluator, options, observer).run();
  } catch (const SQLite::Exception& fault) {
    if (fault.getErrorCode() != SQLITE_BUSY)
      throw detail::store_error(options.folder / detail::store_file_name, fault);
    observer.on_note(
        "The store is still locked, so the last few results are left for the next call to repeat.");
  }
  return store.folder().name();
}

}  // namespace drover
