#include "evolve/run/result.hpp"

#include <fmt/format.h>

#include <utility>

#include "evolve/cases/starts.hpp"
#include "evolve/run/result_files.hpp"
#include "evolve/search/cases.hpp"

namespace drover::detail {
namespace {

/// A playoff is looked at after each pair, so it ends early only on far more evidence than it needs at its
/// end.
constexpr double early_ending_risk = 0.001;
/// A program's playoff has one case for so many evaluations of the search, within these limits.
constexpr int evaluations_per_playoff_case = 24;
constexpr int shortest_playoff = 16;
constexpr int longest_playoff = 400;

}  // namespace

void ResultKeeper::follow(CandidateId champion, CandidateId start) {
  if (champion == 0) return;
  if (setup_.program) {
    challenger_ = champion;
    holder_ = start;
    return replace(store_.result().value().id, store_.result_work());
  }
  challenger_ = whole(champion);
  if (!needs_playoffs()) return replace(challenger_, setup_.work);
  const Candidate result = store_.result().value();
  if (store_.has_chosen_result() && !store_.has_failed(result.id) &&
      readable_tree(result, *setup_.problem.grammar))
    return replace(result.id, store_.result_work());
  replace(store_.has_failed(start) ? challenger_ : whole(start), 0);
}

std::vector<CandidateId> ResultKeeper::players() const {
  return holder_ == result_ ? std::vector{challenger_, holder_} : std::vector{challenger_, holder_, result_};
}

/// Its cases follow those that gauge the champion. A few selection files would be played again and again, so
/// then the training files serve. So they do for a program, whose gains are often too small for a fifth of
/// its files.
std::vector<Request> ResultKeeper::playoff(std::int64_t spent) const {
  if (!has_challenger()) return {};
  const Problem& problem = setup_.problem;
  const bool has_few =
      problem.boards && (setup_.program || problem.boards->selection < PairedScores::fewest_cases);
  Cases cases(problem, has_few ? Purpose::training : Purpose::selection, setup_.settings.rng_seed);
  std::vector<Request> requests;
  const int first = setup_.sizes.selection_cases;
  const std::int64_t count = setup_.program ? std::clamp<std::int64_t>(spent / evaluations_per_playoff_case,
                                                                       shortest_playoff, longest_playoff)
                                            : first;
  for (int index = first; index < first + count; ++index) {
    for (const CandidateId id : players()) requests.push_back({id, problem.most_work, cases.seed(index)});
  }
  return requests;
}

bool ResultKeeper::is_decided(const std::vector<Request>& playoff) const {
  const PairedScores scores = scores_of(playoff, holder_);
  return (scores.failures() > 0 && !setup_.program) ||
         scores.standing(early_ending_risk) != Standing::too_close;
}

void ResultKeeper::conclude(const std::vector<Request>& playoff) {
  const PairedScores scores = scores_of(playoff, holder_);
  if (scores.cases() < PairedScores::fewest_cases) return;
  const bool wins = scores.standing() == Standing::better &&
                    (setup_.program ? scores_of(playoff, result_).standing() != Standing::worse
                                    : !store_.has_failed(challenger_));
  observer_.on_note(
      fmt::format("{} {} cases {}the champion scores {:.1f} and {} {:.1f}: {}.",
                  setup_.program ? "Compiled as written, on" : "On", scores.cases(),
                  setup_.program ? "" : "at the contest's budget ", scores.own().mean(),
                  setup_.program ? "the original" : "the result", scores.other().mean(),
                  wins ? "the champion replaces the result" : "that is no clear win, so the result stands"));
  wins ? replace(challenger_, setup_.full_work()) : void(loser_ = challenger_);
}

CandidateId ResultKeeper::whole(CandidateId id) {
  const Candidate side = store_.existing_candidate(id);
  const Tree own = setup_.problem.tree_of(side.pipeline);
  const Tree tree = whole_of(setup_.problem, setup_.freedom, setup_.work, own);
  if (tree == own) return id;
  return store_.intern({0, setup_.problem.text_of(tree), size_of(tree), "start", id, 0, side.generation});
}

void ResultKeeper::replace(CandidateId id, std::int64_t work) {
  if (!setup_.program) holder_ = id;
  if (std::exchange(result_, id) == id) return;
  store_.set_result(id, work);
  write_result_files(store_, setup_.problem, observer_);
}

/// A file counts once, as at the gate.
PairedScores ResultKeeper::scores_of(const std::vector<Request>& playoff, CandidateId rival) const {
  const std::optional<Boards>& boards = setup_.problem.boards;
  const bool counts_boards = boards && boards->training >= PairedScores::fewest_cases;
  std::map<std::uint64_t, std::pair<BoardScore, BoardScore>> pairs;
  for (const Request& request : playoff) {
    if (request.candidate != challenger_) continue;
    const std::optional<Result> own = store_.find_result(request);
    const std::optional<Result> other = store_.find_result({rival, request.work, request.seed});
    if (!own || !other) break;
    auto& [own_board, other_board] = pairs[counts_boards ? boards->of_seed(request.seed) : request.seed];
    own_board.add(*own);
    other_board.add(*other);
  }
  PairedScores scores(setup_.program && setup_.program->judge.maximize);
  for (const auto& [board, pair] : pairs) scores.add(pair.first.points(), pair.second.points());
  return scores;
}

}  // namespace drover::detail
