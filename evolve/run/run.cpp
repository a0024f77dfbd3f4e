#include "evolve/run/run.hpp"

#include <fmt/format.h>

#include <set>

#include "evolve/cases/breeding_note.hpp"
#include "evolve/run/opening.hpp"
#include "evolve/search/final_test.hpp"
#include "evolve/search/search.hpp"
#include "evolve/store/champion_files.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"

namespace drover {
namespace {

using Clock = RunOptions::Clock;
using Seconds = std::chrono::duration<double>;

/// The test may end early, and a call may fall short of its time by 5% or 3 s.
constexpr double longest_test_share = 0.04;
constexpr double short_call_test_seconds = 2.4;

/// A shorter wait for the store is not worth a word.
constexpr std::chrono::seconds notable_wait{1};

struct TimeIsUp {};
struct Interrupted {};
struct LockedOut {};

/// One command's work on a run.
class Call {
 public:
  Call(Problem problem, Evaluator& evaluator, const RunOptions& options, RunObserver& observer)
      : problem_(std::move(problem)),
        options_(options),
        observer_(observer),
        workers_(evaluator.workers()),
        store_(options.folder, [this](std::chrono::milliseconds time) { wait_for_store(time); }),
        dispatcher_(
            store_, evaluator, [this](const std::vector<FinishedJob>& jobs) { watch(jobs); },
            [this](Job& job) {
              if (problem_.prepare) problem_.prepare(job);
            }) {}

  void run() {
    detail::SearchState state = detail::open_run(store_, problem_, options_, workers_, observer_);
    take_up_cases();
    adopt(state);
    try {
      search(std::move(state));
      if (champion_ != 0) test();
    } catch (const Interrupted&) {
      dispatcher_.cancel();
    }
    store_.commit();
  }

 private:
  void take_up_cases() {
    cases_ = store_.cases();
    if (!cases_.are_the_contests()) {
      problem_ = problem_.for_cases(cases_);
      observer_.on_note("Breeding for " + cases_.description() + ".");
    }
    observer_.on_cases(cases_);
  }

  void search(detail::SearchState state) {
    if (options_.deadline) time_limit_ = *options_.deadline - time_for_test();
    try {
      detail::Search search(problem_, store_, dispatcher_, std::move(state));
      while (!options_.generations || search.state().generation < *options_.generations) {
        const Generation generation =
            search.run_generation([this](std::int64_t work) { return ends_before(work); });
        adopt(search.state());
        observer_.on_generation(generation);
      }
      // Otherwise it would depend on timing which of the last probes are in the store.
      dispatcher_.drain();
    } catch (const TimeIsUp&) {
      dispatcher_.cancel();
    }
  }

  /// At this call's pace. A count of generations must give the same run at any pace, and calls that are short
  /// beside a generation add up to whole ones.
  bool ends_before(std::int64_t work) const {
    if (!time_limit_ || options_.generations || work_done_ == 0) return false;
    const Clock::time_point now = Clock::now();
    const Seconds needed = (now - began_) * (static_cast<double>(work) / static_cast<double>(work_done_));
    return needed > *time_limit_ - now && needed < (*time_limit_ - began_) / 2;
  }

  void test() {
    time_limit_ = options_.deadline;
    progress_.is_testing = true;
    const std::vector<Request> requests = detail::test_requests(problem_, store_, champion_, start_);
    try {
      for (const Request& request : requests) dispatcher_.ask(request);
      for (const Request& request : requests) dispatcher_.take(request);
    } catch (const TimeIsUp&) {
      dispatcher_.cancel();
    }
    if (const auto figure = detail::figure_of(problem_, store_, requests)) store_.set_test_figure(*figure);
  }

  Clock::duration time_for_test() const {
    const SearchSizes sizes(problem_, store_.settings().population, store_.era().work);
    const double rounds = 2.0 * sizes.test_cases / workers_ + 1;
    const double needed = 1.5 * rounds * static_cast<double>(sizes.full_work()) * 1e-6;
    const double left = Seconds(*options_.deadline - Clock::now()).count();
    const double allowed = std::max(longest_test_share * left, std::min(short_call_test_seconds, left / 3));
    return std::chrono::duration_cast<Clock::duration>(Seconds(std::min(needed, allowed)));
  }

  /// Keeps the champion's files current.
  void adopt(const detail::SearchState& state) {
    progress_.generation = state.generation + 1;
    start_ = state.start;
    if (std::exchange(champion_, state.champion()) == state.champion() || champion_ == 0) return;
    const Candidate champion = store_.existing_candidate(champion_);
    const Tree tree = parse(champion.pipeline, *problem_.grammar);
    std::string comment = fmt::format("Candidate {} of its run: {}, generation {}.", champion.id,
                                      champion.origin, champion.generation);
    if (!cases_.are_the_contests()) comment += "\n" + breeding_note(cases_);
    write(champion_file_name, pipeline_file_text(tree, *problem_.grammar, comment));
    write(submission_file_name, problem_.submission(tree));
  }

  void write(std::string_view name, const std::string& content) {
    const std::filesystem::path file = options_.folder / name;
    if (const std::optional<std::filesystem::path> kept = detail::update_file(store_, file, content)) {
      observer_.on_note(fmt::format("{} was edited, or is from an older drover: it is kept as {}.",
                                    file.string(), kept->string()));
    }
  }

  void wait_for_store(std::chrono::milliseconds time) {
    const bool was_notable = std::exchange(wait_is_notable_, time >= notable_wait);
    if (!wait_is_notable_) return;
    if (!was_notable) {
      observer_.on_note(fmt::format("Another program has locked the store in {}: waiting until it lets go.",
                                    options_.folder.string()));
    }
    const bool is_late = options_.deadline && Clock::now() >= *options_.deadline;
    if (!observer_.on_progress(progress_) || is_late) throw LockedOut{};
  }

  void watch(const std::vector<FinishedJob>& jobs) {
    progress_.evaluations += std::ssize(jobs);
    for (const auto& [request, result] : jobs) {
      work_done_ += request.work;
      if (result.failed() && failed_.insert(request.candidate).second) observer_.on_failure(request, result);
    }
    if (!observer_.on_progress(progress_)) throw Interrupted{};
    if (time_limit_ && Clock::now() >= *time_limit_) throw TimeIsUp{};
  }

  Problem problem_;
  const RunOptions& options_;
  RunObserver& observer_;
  int workers_;
  Progress progress_;
  bool wait_is_notable_ = false;
  RunStore store_;
  detail::Dispatcher dispatcher_;
  ChosenCases cases_;
  Clock::time_point began_ = Clock::now();
  std::optional<Clock::time_point> time_limit_;
  std::int64_t work_done_ = 0;
  CandidateId champion_ = 0;
  CandidateId start_ = 0;
  std::set<CandidateId> failed_;
};

}  // namespace

void evolve(const Problem& problem, Evaluator& evaluator, const RunOptions& options, RunObserver& observer) {
  if (!is_run_folder(options.folder)) detail::check_new_run(problem, options);
  try {
    Call(problem, evaluator, options, observer).run();
  } catch (const LockedOut&) {
    observer.on_note(
        "The store is still locked, so the last few results are left for the next call to repeat.");
  }
}

}  // namespace drover
