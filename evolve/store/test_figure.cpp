// The table `tests`, and the figures of test cases.
#include <map>

#include "evolve/store/run_store.hpp"
#include "evolve/store/store_file.hpp"

namespace drover {
std::optional<TestFigure> RunView::test_figure() const {
  SQLite::Statement row = store_->query("SELECT champion, start FROM tests WHERE era = ? AND champion = ?",
                                        era().number, tested().value_or(Candidate{}).id);
  if (!row.executeStep()) return std::nullopt;
  return test_figure(row.getColumn(0).getInt64(), row.getColumn(1).getInt64());
}

std::optional<TestFigure> RunView::test_figure(CandidateId champion, CandidateId start) const {
  struct Board {
    BoardScore champion;
    BoardScore start;
    double bound = 0;
  };
  const ChosenCases chosen = cases();
  std::map<std::uint64_t, Result> of_start;
  for (const Evaluation& evaluation : full_evaluations(start))
    of_start[evaluation.request.seed] = evaluation.result;
  std::map<std::uint64_t, Board> boards;
  for (const auto& [request, result, catalogue] : full_evaluations(champion)) {
    if (!chosen.is_test_case(request.seed) || !of_start.contains(request.seed)) continue;
    Board& board = boards[chosen.board_of(request.seed)];
    board.champion.add(result);
    board.start.add(of_start.at(request.seed));
    board.bound = static_cast<double>(result.bound);
  }

  TestFigure figure{champion, start, PairedScores(program().value_or(Program{}).judge.maximize)};
  Sample bounds;
  for (const auto& [number, board] : boards) {
    figure.scores.add(board.champion.points(), board.start.points());
    if (board.champion.points() && board.start.points()) bounds.add(board.bound);
  }
  figure.bound = bounds.mean();
  return figure.solved() < (chosen.files.empty() ? 2 : 1) ? std::nullopt : std::optional(figure);
}

void RunStore::set_test_figure(const TestFigure& figure) {
  const Interval score = figure.scores.own().interval();
  const Interval gain = figure.scores.gain();
  writer()
      .query("INSERT OR REPLACE INTO tests VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", era().number,
             figure.champion, figure.start, figure.solved(), figure.scores.failures(), score.mean, score.low,
             score.high, figure.scores.other().mean(), figure.bound, gain.mean, gain.low, gain.high)
      .exec();
}

}  // namespace drover
