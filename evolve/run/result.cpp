#include "evolve/run/result.hpp"

#include <fmt/format.h>

#include <utility>

#include "evolve/cases/starts.hpp"
#include "evolve/run/result_files.hpp"
#include "evolve/search/cases.hpp"
#include "strategies/language/parse.hpp"
#include "strategies/language/print.hpp"

namespace drover::detail {
namespace {

/// A playoff is looked at after each pair, so it ends early only on far more evidence than it needs at its
/// end.
constexpr double early_ending_risk = 0.001;

}  // namespace

void ResultKeeper::follow(CandidateId champion, CandidateId start) {
  if (champion == 0) return;
  challenger_ = whole(champion);
  if (!needs_playoffs()) return replace(challenger_, setup_.work);
  const Candidate result = store_.result().value();
  if (store_.has_chosen_result() && !store_.has_failed(result.id) &&
      readable_tree(result, *setup_.problem.grammar))
    return replace(result.id, store_.result_work());
  replace(store_.has_failed(start) ? challenger_ : whole(start), 0);
}

/// Its cases follow those that chose the champion. A few selection files would be played again and again, so
/// then the training files serve.
std::vector<Request> ResultKeeper::playoff() const {
  if (challenger_ == result_) return {};
  const Problem& problem = setup_.problem;
  const bool has_few = problem.boards && problem.boards->selection < PairedScores::fewest_cases;
  Cases cases(problem, has_few ? Purpose::training : Purpose::selection, setup_.settings.rng_seed);
  std::vector<Request> requests;
  const int count = setup_.sizes.selection_cases;
  for (int index = count; index < 2 * count; ++index) {
    for (const CandidateId id : {challenger_, result_})
      requests.push_back({id, problem.most_work, cases.seed(index)});
  }
  return requests;
}

bool ResultKeeper::is_decided(const std::vector<Request>& playoff) const {
  const PairedScores scores = scores_of(playoff);
  return scores.failures() > 0 || scores.standing(early_ending_risk) != Standing::too_close;
}

void ResultKeeper::conclude(const std::vector<Request>& playoff) {
  const PairedScores scores = scores_of(playoff);
  if (scores.cases() < PairedScores::fewest_cases) return;
  const bool wins = scores.standing() == Standing::better && !store_.has_failed(challenger_);
  observer_.on_note(
      fmt::format("On {} cases at the contest's budget the champion scores {:.1f} and the result {:.1f}: {}.",
                  scores.cases(), scores.own().mean(), scores.other().mean(),
                  wins ? "the champion replaces it" : "that is no clear win, so the result stands"));
  if (wins) replace(challenger_, setup_.work);
}

CandidateId ResultKeeper::whole(CandidateId id) {
  const Grammar& grammar = *setup_.problem.grammar;
  const Candidate side = store_.existing_candidate(id);
  const Tree own = parse(side.pipeline, grammar);
  const Tree tree = whole_of(setup_.problem, setup_.freedom, setup_.work, own);
  if (tree == own) return id;
  return store_.intern({0, print(tree, grammar), size_of(tree), "start", id, 0, side.generation});
}

void ResultKeeper::replace(CandidateId id, std::int64_t work) {
  if (std::exchange(result_, id) == id) return;
  store_.set_result(id, work);
  write_result_files(store_, setup_.problem, observer_);
}

PairedScores ResultKeeper::scores_of(const std::vector<Request>& playoff) const {
  PairedScores scores;
  for (std::size_t index = 0; index < playoff.size(); index += 2) {
    const std::optional<Result> own = store_.find_result(playoff[index]);
    const std::optional<Result> other = store_.find_result(playoff[index + 1]);
    if (!own || !other) break;
    scores.add(own->points(), other->points());
  }
  return scores;
}

}  // namespace drover::detail
