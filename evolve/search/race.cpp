#include "evolve/search/race.hpp"

#include <algorithm>
#include <utility>

namespace drover::detail {
namespace {

/// The chance, at each look, of dropping an entrant that is as good as it has to be.
constexpr double drop_risk = 0.2;
constexpr double promotion_risk = 0.02;
constexpr double niche_risk = 0.05;
constexpr int least_niche_cases = 3;

// As shares of the rivals' fitness. A race cannot prove a slight gain, so it leaves that to the probes.
constexpr double far_behind = 0.05;
constexpr double slight = 0.005;

/// The test looks after 2, 4, 8, 12, 18, 27 cases and so on.
constexpr std::size_t first_look = 2;
constexpr int second_look = 4;
constexpr int third_look = 8;

/// The share of the offspring that go on after a look, as in asynchronous successive halving. However noisy
/// the cases are, it bounds what the many that are neither better nor worse cost.
constexpr double first_quota = 0.7;
constexpr double quota = 0.55;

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

std::vector<Hopeful> Races::hopefuls() const {
  std::vector<Hopeful> sorted = hopefuls_;
  std::erase_if(sorted, [&](const Hopeful& one) { return context_.failed.contains(one.id); });
  std::stable_sort(sorted.begin(), sorted.end(), [](const Hopeful& a, const Hopeful& b) {
    return a.lead.at_least(drop_risk) > b.lead.at_least(drop_risk);
  });
  return sorted;
}

void Races::begin_rung(Race race, int rung) {
  race.rung = rung;
  race.cases = context_.batch(race.entrant.niche);
  race.leads.clear();
  race.rivals_fitness = 0;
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
    race.rivals_fitness += rivals.mean();
  }
}

void Races::judge(Race race) {
  if (context_.failed.contains(race.entrant.id)) return;
  const Sample lead = lead_of(race, no_niche);
  const bool is_last_look = race.leads.size() == race.cases.size();
  if (race.is_member) {
    const bool is_losing = lead.at_most(drop_risk) < (race.leads.size() <= first_look ? -far_behind : 0);
    return is_losing || is_last_look ? finishers_.push_back(std::move(race.entrant)) : ask(std::move(race));
  }
  if (lead.at_most(drop_risk) < -far_behind) return lose(std::move(race), lead);
  if (std::find(race.mirrors.begin(), race.mirrors.end(), true) != race.mirrors.end())
    return judge_copy(std::move(race));
  race.rung == context_.sizes.top_rung() ? judge_at_the_top(std::move(race), lead)
                                         : judge_below_the_top(std::move(race), lead);
}

/// A small budget may skip the very stage that was changed, so only the full one shows that nothing was.
void Races::judge_copy(Race race) {
  const bool has_niches = !context_.problem.niches.empty();
  const int top = context_.sizes.top_rung();
  const std::size_t telling_cases = race.was_copy ? (has_niches ? second_look : first_look)
                                                  : (has_niches ? context_.problem.strata : second_look);
  if (race.leads.size() < std::min(telling_cases, race.cases.size())) return ask(std::move(race));
  race.was_copy = true;
  if (race.rung < top) begin_rung(std::move(race), top);
}

void Races::judge_below_the_top(Race race, const Sample& lead) {
  const bool is_last_look = race.leads.size() == race.cases.size();
  const bool is_first_look = !is_last_look && race.leads.size() <= first_look;
  if (race.way == Way::shortcut)
    return is_first_look ? ask(std::move(race)) : begin_rung(std::move(race), context_.sizes.top_rung());
  if ((!is_first_look && lead.at_most(drop_risk) < -slight) || !makes_the_cut(race, lead))
    return lose(std::move(race), lead);
  const bool saw_enough = is_last_look || lead.count() >= context_.problem.strata;
  if (is_first_look || (!saw_enough && lead.at_least(promotion_risk) <= 0)) return ask(std::move(race));
  const int rung = race.rung + 1;
  lead.mean() > 0 ? begin_rung(std::move(race), rung) : lose(std::move(race), lead);
}

void Races::judge_at_the_top(Race race, const Sample& lead) {
  const bool is_last_look = race.leads.size() == race.cases.size();
  // The probes hold more evidence on a tuned entrant than a few cases do.
  if (!race.entrant.is_tuned) {
    const double needed = is_last_look ? 0 : lead.count() < third_look ? -slight : slight;
    const bool is_behind = race.leads.size() > first_look && lead.at_most(drop_risk) < needed;
    if (is_behind || (!is_last_look && race.way != Way::direct && !makes_the_cut(race, lead)))
      return lose(std::move(race), lead);
  }
  if (!is_last_look) return ask(std::move(race));
  if (race.entrant.niche == no_niche && !race.entrant.is_tuned) hopefuls_.push_back({race.entrant.id, lead});
  finishers_.push_back(std::move(race.entrant));
}

void Races::lose(Race race, const Sample& lead) {
  if (race.entrant.niche != no_niche) return;
  const bool has_come_far = lead.count() >= third_look || (race.rung > 0 && race.way == Way::ladder);
  const bool is_close = has_come_far && lead.mean() > -2 * slight;
  const bool is_ahead = race.leads.size() > first_look && lead.at_least(drop_risk) > 0;
  if (is_close || is_ahead) hopefuls_.push_back({race.entrant.id, lead});
  if (is_ahead) return;
  race.entrant.niche = promising_niche(race);
  const int rung = race.rung;
  if (race.entrant.niche != no_niche) begin_rung(std::move(race), rung);
}

bool Races::makes_the_cut(const Race& race, const Sample& lead) {
  if (race.entrant.niche != no_niche) return true;
  std::vector<double>& leads = standings_[{race.rung, lead.count()}];
  // One that differs from its rivals by much, either way, needs more cases before it can be ranked.
  const double hope = lead.mean() + lead.standard_error();
  const auto place = std::upper_bound(leads.begin(), leads.end(), hope);
  const auto better = static_cast<double>(leads.end() - place);
  leads.insert(place, hope);
  return better < (race.leads.size() <= first_look ? first_quota : quota) * static_cast<double>(leads.size());
}

Sample Races::lead_of(const Race& race, int niche) const {
  const Problem& problem = context_.problem;
  const double level = race.rivals_fitness / static_cast<double>(race.leads.size());
  Sample lead;
  for (std::size_t index = 0; index < race.leads.size(); ++index) {
    if (niche == no_niche || is_in(problem.niches[niche], problem, race.cases[index]))
      lead.add(race.leads[index] / (level > 0 ? level : 1));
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
