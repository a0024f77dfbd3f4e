#include "evolve/search/final_test.hpp"

#include <set>

#include "evolve/search/cases.hpp"
#include "evolve/search/sizes.hpp"
#include "support/statistics.hpp"

namespace drover::detail {

std::vector<Request> test_requests(const Problem& problem, const RunStore& store, CandidateId champion,
                                   CandidateId start) {
  const RunSettings settings = store.settings();
  const SearchSizes sizes(problem, settings.population, store.era().work);
  Cases cases(problem, Purpose::test, settings.rng_seed);
  std::vector<Request> requests;
  for (int index = 0; index < sizes.test_cases; ++index) {
    for (const CandidateId id : {champion, start})
      requests.push_back({id, sizes.full_work(), cases.seed(index)});
  }
  return requests;
}

std::optional<TestFigure> figure_of(const Problem& problem, const RunStore& store,
                                    const std::vector<Request>& requests) {
  BoardSample champion_scores;
  BoardSample start_scores;
  BoardSample bounds;
  BoardSample differences;
  std::set<std::uint64_t> failures;
  for (std::size_t index = 0; index < requests.size(); index += 2) {
    const std::optional<Result> champion = store.find_result(requests[index]);
    const std::optional<Result> start = store.find_result(requests[index + 1]);
    if (!champion || !start) break;
    const std::uint64_t board = problem.board_of(requests[index].seed);
    if (champion->failed()) failures.insert(board);
    if (champion->failed() || start->failed()) continue;
    champion_scores.add(board, static_cast<double>(champion->score));
    start_scores.add(board, static_cast<double>(start->score));
    bounds.add(board, static_cast<double>(champion->bound));
    differences.add(board, static_cast<double>(start->score - champion->score));
  }
  const Sample falls = differences.means();
  if (falls.count() < (problem.boards && problem.boards->test == 1 ? 1 : 2)) return std::nullopt;
  const Interval fall = falls.interval();
  const double scale = std::max(1.0, start_scores.means().mean());
  return TestFigure{.champion = requests[0].candidate,
                    .start = requests[1].candidate,
                    .cases = falls.count(),
                    .failures = static_cast<int>(failures.size()),
                    .champion_score = champion_scores.means().interval(),
                    .start_score = start_scores.means().mean(),
                    .bound = bounds.means().mean(),
                    .gain = {fall.mean / scale, fall.low / scale, fall.high / scale}};
}

}  // namespace drover::detail
