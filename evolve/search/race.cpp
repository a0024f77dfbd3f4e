#include "evolve/search/race.hpp"

#include <algorithm>
#include <utility>

namespace drover::detail {
namespace {

/// The chance, at each look, of dropping an entrant that is as good as its rivals. Only better ones matter.
constexpr double drop_risk = 0.2;
constexpr double far_behind = 0.04;  // In fitness.
constexpr double niche_risk = 0.05;
constexpr int least_niche_cases = 3;

/// The test looks after 2, 4, 8, 12, 18, 27 cases and so on.
constexpr std::size_t first_look = 2;

std::size_t next_look(std::size_t cases) {
  return cases + (cases <= first_look ? first_look : std::max<std::size_t>(4, cases / 2));
}

}  // namespace

Races::Races(SearchContext& context, const std::vector<Member>& rivals) : context_(context) {
  const std::vector<std::int64_t> batch = context.batch();
  for (const Member& rival : rivals) {
    rivals_.push_back(rival.id);
    const auto finish = [this, rival, batch](const SearchContext::Table& table) {
      Record& record = finishers_.emplace_back(rival).record;
      for (std::size_t index = 0; index < batch.size(); ++index) record[batch[index]] = table[0][index];
    };
    context.agenda.add(
        context.task_for({rival.id}, context.training, batch, context.sizes.full_work(), finish));
  }
}

void Races::enter_offspring(const Member& offspring, Way way) {
  begin_rung({offspring, false, way}, way == Way::direct ? context_.sizes.top_rung() : 0);
}

void Races::enter_member(const Member& member) { begin_rung({member, true}, context_.sizes.top_rung()); }

void Races::begin_rung(Race race, int rung) {
  race.rung = rung;
  race.cases = context_.batch(race.entrant.niche);
  race.leads.clear();
  race.mirrors.assign(rivals_.size(), true);
  ask(std::move(race));
}

void Races::ask(Race race) {
  const std::size_t done = race.leads.size();
  const std::size_t look = next_look(done);
  const std::size_t end = look + 4 > race.cases.size() ? race.cases.size() : look;
  std::vector<CandidateId> candidates{race.entrant.id};
  candidates.insert(candidates.end(), rivals_.begin(), rivals_.end());
  context_.agenda.add(context_.task_for(
      candidates, context_.training, std::span(race.cases).subspan(done, end - done),
      context_.sizes.ladder[race.rung], [this, race](const SearchContext::Table& table) mutable {
        note(race, table);
        judge(std::move(race));
      }));
}

void Races::note(Race& race, const SearchContext::Table& table) const {
  for (std::size_t column = 0; column < table[0].size(); ++column) {
    const double fitness = table[0][column];
    Sample rivals;
    for (std::size_t rival = 0; rival < rivals_.size(); ++rival) {
      if (!context_.failed.contains(rivals_[rival])) rivals.add(table[rival + 1][column]);
      if (table[rival + 1][column] != fitness) race.mirrors[rival] = false;
    }
    if (race.rung == context_.sizes.top_rung()) race.entrant.record[race.cases[race.leads.size()]] = fitness;
    race.leads.push_back(fitness - rivals.mean());
  }
}

void Races::judge(Race race) {
  if (context_.failed.contains(race.entrant.id)) return;
  const Sample lead = lead_of(race, no_niche);
  const bool is_last_look = race.leads.size() == race.cases.size();
  const bool is_top = race.rung == context_.sizes.top_rung();
  const bool cuts_short = race.way == Way::shortcut && !is_top;
  // The probes hold more evidence on a tuned entrant than a few cases do.
  const bool is_losing =
      cuts_short || race.leads.size() <= first_look || (race.entrant.is_tuned && !race.is_member)
          ? lead.at_most(drop_risk) < -far_behind
          : lead.at_most(drop_risk) < 0 || (is_last_look && !is_top && lead.mean() < 0);
  if (race.is_member && (is_losing || is_last_look)) return finishers_.push_back(std::move(race.entrant));

  const bool saw_all_strata = is_last_look || std::ssize(race.leads) >= context_.problem.strata;
  const bool is_copy = std::find(race.mirrors.begin(), race.mirrors.end(), true) != race.mirrors.end();
  if (!race.is_member && is_copy && saw_all_strata) return;

  if (is_losing) {
    if (race.entrant.niche != no_niche) return;
    race.entrant.niche = promising_niche(race);
    const int rung = race.rung;
    if (race.entrant.niche != no_niche) begin_rung(std::move(race), rung);
  } else if (cuts_short && saw_all_strata) {
    begin_rung(std::move(race), context_.sizes.top_rung());
  } else if (!is_last_look) {
    ask(std::move(race));
  } else if (is_top) {
    finishers_.push_back(std::move(race.entrant));
  } else {
    const int rung = race.rung + 1;
    begin_rung(std::move(race), rung);
  }
}

Sample Races::lead_of(const Race& race, int niche) const {
  const Problem& problem = context_.problem;
  Sample lead;
  for (std::size_t index = 0; index < race.leads.size(); ++index) {
    if (niche == no_niche || is_in(problem.niches[niche], problem, race.cases[index]))
      lead.add(race.leads[index]);
  }
  return lead;
}

int Races::promising_niche(const Race& race) const {
  int best = no_niche;
  double best_lead = 0;
  for (int niche = 0; niche < std::ssize(context_.problem.niches); ++niche) {
    const Sample lead = lead_of(race, niche);
    if (lead.count() < least_niche_cases || lead.at_least(niche_risk) <= best_lead) continue;
    best = niche;
    best_lead = lead.at_least(niche_risk);
  }
  return best;
}

}  // namespace drover::detail
