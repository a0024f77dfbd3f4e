#include "evolve/search/gate.hpp"

#include <algorithm>
#include <cmath>

namespace drover::detail {
namespace {

/// A test that has taken so many times the usual number of cases is given up.
constexpr double longest_test = 6;
/// Proposals share the champion's results. Each verdict retires this share of its cases, so that a lucky
/// stretch cannot shield the champion for long.
constexpr int cases_per_retired = 4;

}  // namespace

Gate::Gate(Context& context)
    : context_(context),
      state_(context.state.gate),
      cases_(context.terms.problem, Purpose::training, context.terms.settings.rng_seed) {}

bool Gate::has_proposal_of(Source source) const {
  return std::any_of(state_.open.begin(), state_.open.end(),
                     [&](const Proposal& one) { return one.source == source; });
}

void Gate::admit(Source source, CandidateId id) {
  context_.store.keep_text(id);
  state_.open.push_back({source,
                         id,
                         ++state_.tickets,
                         state_.next_first_case,
                         0,
                         {SequentialTest::effect_for(context_.patience())}});
}

std::optional<std::pair<Trial, Source>> Gate::ask() {
  for (Proposal& proposal : state_.open) {
    // What is asked for ahead is lost when the test ends.
    const int done = proposal.test.cases;
    const auto usual = static_cast<int>(SequentialTest::cases_for(proposal.test.effect));
    if (proposal.asked - done >= std::max(std::min(context_.terms.sizes.window / 4, usual), done / 8))
      continue;
    const std::int64_t index = proposal.first_case + proposal.asked++;
    const bool is_new = index >= state_.unseen_case;
    if (is_new) state_.unseen_case = index + 1;
    return {{{Source::gate, proposal.ticket, cases_.seed(index), proposal.id, context_.state.champion(),
              is_new ? 2 : 1},
             proposal.source}};
  }
  return std::nullopt;
}

std::optional<Gate::Verdict> Gate::take(const Trial& trial, const Outcome& outcome) {
  const auto proposal = std::find_if(state_.open.begin(), state_.open.end(),
                                     [&](const Proposal& one) { return one.ticket == trial.ticket; });
  if (proposal == state_.open.end()) return std::nullopt;
  const Problem& problem = context_.terms.problem;
  SequentialTest& test = proposal->test;
  // A handful of boards are themselves what is bred for, and no test could be made of so few.
  const int supply =
      problem.boards && problem.boards->training >= PairedScores::fewest_cases ? problem.boards->training : 0;
  // About the test's own mean, so that a real gain or loss does not count as noise.
  if (test.cases > 0 && !outcome.is_out)
    context_.state.luck.add((outcome.lead() - test.mean()) / std::sqrt(1 + 1.0 / test.cases));
  test.add(supply > 0 ? problem.boards.value().of_seed(trial.seed) : test.cases, outcome.lead());
  const Standing standing = outcome.is_out ? Standing::worse : test.standing(supply);
  if (standing == Standing::too_close && test.cases < longest_test * SequentialTest::cases_for(test.effect))
    return std::nullopt;
  state_.next_first_case =
      std::min(state_.unseen_case, state_.next_first_case + 1 + test.cases / cases_per_retired);
  Verdict verdict{std::move(*proposal), standing == Standing::better};
  state_.open.erase(proposal);
  return verdict;
}

/// The new champion was lucky on the cases so far, so they are not used again.
std::vector<Proposal> Gate::clear() {
  state_.next_first_case = state_.unseen_case;
  return std::exchange(state_.open, {});
}

}  // namespace drover::detail
