#include "evolve/search/catalogue.hpp"

#include <algorithm>
#include <cmath>

namespace drover::detail {
namespace {

/// The gain that it looks for, in standard deviations of a case. It shrinks with each fruitless round.
constexpr double first_effect = 0.7;
constexpr double least_effect = 0.25;
/// Log likelihood ratios of that gain against none. A case costs no more at the gate, so a hint is enough.
constexpr double offering_evidence = 1.25;
/// What a neighbour of each tier lacks in evidence: the later ones are many, and seldom gain.
constexpr std::array doubts{0.0, 0.25, 0.45};
/// The two halves of a probe differ in every number, and so by about this much more than neighbours do.
constexpr double probe_noise = 2;
constexpr double hopeless_evidence = -6;
constexpr double failed_lead = -60;
constexpr int least_fresh_cases = 2;
/// So many trials come before the first offer, lest a fair change get in the way of a great one.
constexpr int first_look = 50;
/// A larger lead is taken for a gain, not for noise.
constexpr double widest_luck = 0.06;
/// So many trials share one result of the champion.
constexpr int trials_per_case = 8;
/// What is left of a record under a new champion: this, and e times less for a gain of the next size.
constexpr double kept_evidence = 0.7;
constexpr double erasing_gain = 0.15;

}  // namespace

std::vector<CatalogueScreen::Arm>& CatalogueScreen::arms() {
  if (arms_) return *arms_;
  std::vector<Arm>& arms = arms_.emplace();
  for (Neighbour& neighbour : neighbours_of(context_.champion(), context_.freedom)) {
    NeighbourRecord* record = &state_.records[neighbour.key];
    arms.push_back({std::move(neighbour), record});
  }
  return arms;
}

double CatalogueScreen::evidence_for(const Arm& arm) const {
  const NeighbourRecord& record = *arm.record;
  const double rounds = state_.cases_since_gain / static_cast<double>(arms_.value().size());
  const double effect = std::max(least_effect, first_effect / std::sqrt(std::max(1.0, rounds)));
  return effect * (record.lead - (record.cases + record.in_flight) * effect / 2);
}

bool CatalogueScreen::is_ripe(const Arm& arm) const {
  return arm.record->fresh_cases >= least_fresh_cases && evidence_for(arm) > offering_evidence;
}

CandidateId CatalogueScreen::entrant_of(const Arm& arm) {
  return context_.enlist(arm.neighbour.tree, arm.neighbour.origin, context_.state.champion());
}

std::optional<Trial> CatalogueScreen::ask() {
  const Arm* best = nullptr;
  double most = hopeless_evidence;
  for (const Arm& arm : arms()) {
    const double evidence = evidence_for(arm) - doubts.at(arm.neighbour.tier);
    if (evidence <= most || is_ripe(arm) || context_.is_quarantined(arm.neighbour.tree)) continue;
    best = &arm;
    most = evidence;
  }
  if (best == nullptr) return std::nullopt;
  NeighbourRecord& record = *best->record;
  const CandidateId entrant = entrant_of(*best);
  if (context_.state.failed.contains(entrant)) {
    record.lead += failed_lead;
    return std::nullopt;
  }
  const int place = std::max(record.next_case, state_.asked++ / trials_per_case);
  while (std::ssize(state_.cases) <= place) state_.cases.push_back(context_.draw_case());
  record.next_case = place + 1;
  ++record.in_flight;
  return context_.trial_on(state_.cases[place], Source::catalogue,
                           state_.first_ticket + (best - arms().data()), entrant);
}

void CatalogueScreen::take(const Trial& trial, const Outcome& outcome) {
  if (trial.ticket < state_.first_ticket) return;
  NeighbourRecord& record = *arms().at(trial.ticket - state_.first_ticket).record;
  // Most neighbours are worse or no different, so only the leads of the others show the noise.
  if (outcome.lead() > 0) context_.state.noise.add(probe_noise * std::min(outcome.lead(), widest_luck));
  record.lead +=
      outcome.is_out ? failed_lead : probe_noise * context_.state.noise.standardised(outcome.lead());
  ++record.cases;
  record.fresh_lead = std::lerp(record.fresh_lead, outcome.lead(), 1.0 / ++record.fresh_cases);
  --record.in_flight;
  ++state_.cases_since_gain;
}

CandidateId CatalogueScreen::offer() {
  // The gate has refused the last one, so that was luck.
  if (!state_.offered.empty()) state_.records[std::exchange(state_.offered, {})].lead = 0;
  if (state_.asked < std::min(first_look, static_cast<int>(arms().size()))) return 0;
  const Arm* best = nullptr;
  for (const Arm& arm : arms()) {
    if (is_ripe(arm) && (best == nullptr || arm.record->fresh_lead > best->record->fresh_lead)) best = &arm;
  }
  if (best == nullptr) return 0;
  state_.offered = best->neighbour.key;
  return entrant_of(*best);
}

void CatalogueScreen::follow(Source source, double gain) {
  if (source == Source::catalogue) state_.records.erase(state_.offered);
  state_.offered.clear();
  const double kept = kept_evidence * std::exp(-gain / erasing_gain);
  for (auto& [key, record] : state_.records) record = {kept * record.cases, kept * record.lead};
  state_.cases_since_gain *= source == Source::catalogue ? 0 : kept;
  // No champion has so many neighbours.
  state_.first_ticket += std::int64_t{1} << 32;
  state_.cases.clear();
  state_.asked = 0;
  arms_.reset();
}

}  // namespace drover::detail
