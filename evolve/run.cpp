#include "evolve/run.hpp"

#include <fmt/format.h>

#include <set>

#include "evolve/opening.hpp"
#include "evolve/search/final_test.hpp"
#include "evolve/search/search.hpp"
#include "evolve/store/replace_file.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"

namespace drover {
namespace {

using Clock = RunOptions::Clock;
using Seconds = std::chrono::duration<double>;

/// The test may end early, and a call may fall short of its time by 5% or 3 s.
constexpr double longest_test_share = 0.04;
constexpr double short_call_test_seconds = 2.4;

struct TimeIsUp {};
struct Interrupted {};

class Run {
 public:
  Run(const Problem& problem, Evaluator& evaluator, const RunOptions& options, RunObserver& observer)
      : problem_(problem),
        options_(options),
        observer_(observer),
        workers_(evaluator.workers()),
        store_(options.folder),
        dispatcher_(store_, evaluator, [this](const std::vector<FinishedJob>& jobs) { watch(jobs); }) {}

  void run() {
    detail::SearchState state = detail::open_run(store_, problem_, options_, workers_, observer_);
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
  void search(detail::SearchState state) {
    if (options_.deadline) time_limit_ = *options_.deadline - time_for_test();
    try {
      detail::Search search(problem_, store_, dispatcher_, std::move(state));
      while (!options_.generations || search.state().generation < *options_.generations) {
        const Generation generation = search.run_generation();
        adopt(search.state());
        observer_.on_generation(generation);
      }
      // Otherwise it would depend on timing which of the last probes are in the store.
      dispatcher_.drain();
    } catch (const TimeIsUp&) {
      dispatcher_.cancel();
    }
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
    if (const auto figure = detail::figure_of(store_, requests)) store_.set_test_figure(*figure);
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
    const std::string comment = fmt::format("Candidate {} of its run: {}, generation {}.", champion.id,
                                            champion.origin, champion.generation);
    detail::replace_file(options_.folder / champion_file_name,
                         pipeline_file_text(tree, *problem_.grammar, comment));
    detail::replace_file(options_.folder / submission_file_name, problem_.submission(tree));
  }

  void watch(const std::vector<FinishedJob>& jobs) {
    progress_.evaluations += std::ssize(jobs);
    for (const auto& [request, result] : jobs) {
      if (result.failed() && failed_.insert(request.candidate).second) observer_.on_failure(request, result);
    }
    if (!observer_.on_progress(progress_)) throw Interrupted{};
    if (time_limit_ && Clock::now() >= *time_limit_) throw TimeIsUp{};
  }

  const Problem& problem_;
  const RunOptions& options_;
  RunObserver& observer_;
  int workers_;
  RunStore store_;
  detail::Dispatcher dispatcher_;
  std::optional<Clock::time_point> time_limit_;
  Progress progress_;
  CandidateId champion_ = 0;
  CandidateId start_ = 0;
  std::set<CandidateId> failed_;
};

}  // namespace

void evolve(const Problem& problem, Evaluator& evaluator, const RunOptions& options, RunObserver& observer) {
  Run(problem, evaluator, options, observer).run();
}

}  // namespace drover
