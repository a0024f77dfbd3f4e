#include "evolve/search/championship.hpp"

#include <numeric>

#include "support/statistics.hpp"

namespace drover::detail {
namespace {

constexpr double defeat_risk = 0.1;
/// Where there is nothing to gain, a run should hand back the pipeline that it was given.
constexpr double first_title_risk = 0.15;
constexpr std::size_t remembered_champions = 16;

struct Showing {
  Sample fitness;
  Sample lead;
  Sample excess;  ///< Of score / bound over the holder's. A disaster weighs far more in it than in fitness.
};

/// Plays batch after batch of selection seeds, until `candidate` fails or is clearly behind `holder`, if any.
Showing play(SearchContext& context, CandidateId candidate, CandidateId holder) {
  std::vector<CandidateId> players{candidate};
  if (holder != 0) players.push_back(holder);
  Showing showing;
  const auto note = [&](const SearchContext::Table& table) {
    for (std::size_t index = 0; index < table[0].size(); ++index) {
      showing.fitness.add(table[0][index]);
      showing.lead.add(table[0][index] - (holder != 0 ? table[1][index] : 0));
      if (holder != 0 && table[0][index] > 0 && table[1][index] > 0) {
        showing.excess.add(1 / table[0][index] - 1 / table[1][index]);
      }
    }
  };
  std::vector<std::int64_t> cases(context.sizes.batch);
  while (showing.lead.count() < context.sizes.selection_cases && !context.failed.contains(candidate) &&
         showing.lead.at_most(defeat_risk) >= 0) {
    std::iota(cases.begin(), cases.end(), showing.lead.count());
    context.agenda.add(context.task_for(players, context.selection, cases, context.sizes.full_work(), note));
    context.agenda.complete();
  }
  return showing;
}

}  // namespace

void confirm_champion(SearchContext& context) {
  SearchState& state = context.state;
  while (state.champion() != 0) {
    if (state.champion_fitness < 0)
      state.champion_fitness = play(context, state.champion(), 0).fitness.mean();
    if (!context.failed.contains(state.champion())) return;
    std::erase_if(state.champions, [&](CandidateId id) { return context.failed.contains(id); });
    state.champion_fitness = -1;
    state.last_challenger = 0;
  }
}

void challenge(SearchContext& context, CandidateId challenger) {
  SearchState& state = context.state;
  if (challenger == state.champion()) return;
  const auto [fitness, lead, excess] = play(context, challenger, state.champion());
  if (lead.count() < context.sizes.selection_cases || context.failed.contains(challenger)) return;
  const bool holder_was_given =
      state.champion() != 0 && context.store.existing_candidate(state.champion()).origin == "start";
  if ((holder_was_given ? lead.at_least(first_title_risk) : lead.mean()) <= 0 || excess.mean() > 0) return;
  state.champions.push_back(challenger);
  if (state.champions.size() > remembered_champions) state.champions.erase(state.champions.begin());
  state.champion_fitness = fitness.mean();
}

}  // namespace drover::detail
