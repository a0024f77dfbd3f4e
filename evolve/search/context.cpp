#include "evolve/search/context.hpp"

#include <algorithm>

namespace drover::detail {
namespace {

constexpr double least_patience = 20;
constexpr double most_patience = 2000;
constexpr double drought_per_test = 16;
/// The drought counts as at least this share of the era, since a gain does not make the next one easier.
constexpr double least_drought_share = 0.25;

constexpr int tolerated_strikes = 1;
constexpr int longest_quarantine = 6;  // As a power of two, in generations.

}  // namespace

Context::Context(const SearchTerms& asked, RunStore& run, SearchState saved)
    : terms(asked),
      freedom(asked.freedom),
      store(run),
      state(std::move(saved)),
      random(state.random),
      screening_(asked.problem, Purpose::training, asked.settings.rng_seed + 1) {
  load_champion();
}

Tree& Context::opening_of(Tree& tree) const {
  return terms.problem.opening_of ? terms.problem.opening_of(tree) : tree;
}

Tree Context::tree_of(CandidateId id) const {
  Tree whole = terms.problem.tree_of(store.existing_candidate(id).pipeline);
  return opening_of(whole);
}

void Context::load_champion() {
  const CandidateId id = state.champion();
  frame_ = id == 0 ? Tree{} : terms.problem.tree_of(store.existing_candidate(id).pipeline);
  champion_ = opening_of(frame_);
}

CandidateId Context::enlist(const Tree& tree, std::string_view origin, CandidateId parent,
                            CandidateId other_parent) {
  Tree part = tree;
  Tree whole = frame_;
  opening_of(whole) = std::move(opening_of(part));
  const std::string text = terms.problem.text_of(whole);
  const CandidateId id = store.intern_lightly(
      {0, text, size_of(whole), std::string(origin), parent, other_parent, state.generation + 1});
  state.last_candidate = std::max(state.last_candidate, id);
  return id;
}

Trial Context::trial_on(ScreeningCase& one, Source source, std::int64_t ticket, CandidateId entrant) const {
  const bool is_new = std::exchange(one.is_new, false) && state.champion() != 0;
  return {source, ticket, one.seed, entrant, state.champion(), is_new ? 2 : 1};
}

double Context::patience() const {
  const auto drought = std::max(static_cast<double>(state.spent - state.spent_at_gain),
                                least_drought_share * static_cast<double>(state.spent));
  return std::clamp(drought / drought_per_test, least_patience, most_patience);
}

/// Of the primitives that the champion lacks, those with the most strikes are the likely cause.
void Context::blame(const Tree& failed) {
  std::set<std::string> names = primitives_in(failed, *terms.problem.grammar);
  for (const std::string& trusted : primitives_in(champion_, *terms.problem.grammar)) names.erase(trusted);
  int most = 0;
  for (const std::string& name : names) most = std::max(most, state.suspects[name].strikes);
  for (const std::string& name : names) {
    if (Suspect& suspect = state.suspects[name]; suspect.strikes == most)
      suspect = {most + 1, state.generation};
  }
}

void Context::acquit(const Tree& sound) {
  for (const std::string& name : primitives_in(sound, *terms.problem.grammar)) state.suspects.erase(name);
}

bool Context::is_quarantined(const Tree& tree) const {
  std::set<std::string> names;
  for (const auto& [name, suspect] : state.suspects) {
    const int term = 1 << std::min(suspect.strikes, longest_quarantine);
    if (suspect.strikes <= tolerated_strikes || state.generation > suspect.generation + term) continue;
    if (names.empty()) names = primitives_in(tree, *terms.problem.grammar);
    if (names.contains(name)) return true;
  }
  return false;
}

}  // namespace drover::detail
