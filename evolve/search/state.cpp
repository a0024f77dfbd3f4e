#include "evolve/search/state.hpp"

#include <nlohmann/json.hpp>

namespace drover {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SequentialTest, effect, cases, squares, boards)

namespace detail {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Trial, source, ticket, seed, entrant, rival, cost)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ScreeningCase, seed, is_new)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TunedNumber, given, centre, average, reach, age)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Noise, square, samples)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TunerState, numbers, probes, probes_at_offer, in_flight, seed, levels,
                                   level_noise)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NeighbourRecord, cases, lead, fresh_cases, fresh_lead, in_flight,
                                   next_case)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CatalogueState, records, cases, first_ticket, asked, cases_since_gain,
                                   offered)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Member, id, fitness, was_offered)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PopulationState, members, offspring, due, cases, reference, tickets,
                                   births_on_case, founders)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Proposal, source, id, ticket, first_case, asked, test)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GateState, open, tickets, next_first_case, unseen_case)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Account, gain, spent, debt)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Suspect, strikes, generation)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Gauge, id, asked, fitness)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SearchState, generation, random, start, champions, newcomers,
                                   last_candidate, is_vetted, spent, spent_at_gain, spent_in_generation,
                                   training, pending, gauge, gate, tuner, catalogue, population, accounts,
                                   screening_cases, noise, luck, suspects, failed)

std::string to_text(const SearchState& state) { return nlohmann::json(state).dump(); }

std::optional<SearchState> state_from(const std::string& text) {
  try {
    return nlohmann::json::parse(text).get<SearchState>();
  } catch (const nlohmann::json::exception&) {
    return std::nullopt;
  }
}

}  // namespace detail
}  // namespace drover
