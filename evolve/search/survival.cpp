#include "evolve/search/survival.hpp"

#include <algorithm>

#include "support/statistics.hpp"

namespace drover::detail {
namespace {

constexpr double fitness_per_node = 2e-5;
constexpr double leader_risk = 0.1;  // Shared among the finishers, or luck would change the leader each time.
constexpr double tuned_leader_risk = 0.35;
constexpr double specialist_risk = 0.15;
constexpr double rival_risk = 0.025;
constexpr std::size_t most_rivals = 2;
constexpr int remembered_batches = 8;

template <class Predicate>
Sample lead_where(const Member& leader, const Member& member, Predicate counts) {
  Sample lead;
  for (const auto& [index, fitness] : member.record) {
    const auto paired = leader.record.find(index);
    if (paired != leader.record.end() && counts(index)) lead.add(fitness - paired->second);
  }
  return lead;
}

Sample lead_over(const Member& leader, const Member& member) {
  return lead_where(leader, member, [](std::int64_t) { return true; });
}

bool counts_in(const Problem& problem, int niche, std::int64_t index) {
  return niche == no_niche || is_in(problem.niches[niche], problem, index);
}

double size_penalty(const Member& member, const Member& leader) {
  return fitness_per_node * (member.size - leader.size);
}

/// Moves to the front the member with the whole batch in its record that most surely beats the one there.
void promote_leader(std::vector<Member>& members, const std::vector<std::int64_t>& batch) {
  auto best = members.begin();
  double best_lead = 0;
  for (auto member = members.begin() + 1; member != members.end(); ++member) {
    if (member->niche != no_niche || !member->record.contains(batch.back())) continue;
    const double risk =
        member->is_tuned ? tuned_leader_risk : leader_risk / static_cast<double>(members.size() - 1);
    const double lead =
        lead_over(members.front(), *member).at_least(risk) - size_penalty(*member, members.front());
    if (lead <= best_lead) continue;
    best = member;
    best_lead = lead;
  }
  std::rotate(members.begin(), best, best + 1);
}

/// Of the members after the leader; specialists come last.
void rank_by_lead(std::vector<Member>& members, int batch) {
  std::map<CandidateId, double> merits;
  for (const Member& member : members) {
    const Sample lead = lead_over(members.front(), member);
    // A lead on few cases is mostly luck, and shrinks accordingly. A deficit is taken as it is.
    const double trust = lead.mean() > 0 ? lead.count() / static_cast<double>(lead.count() + batch) : 1;
    merits[member.id] =
        member.niche != no_niche ? -2 : trust * lead.mean() - size_penalty(member, members.front());
  }
  std::stable_sort(members.begin() + 1, members.end(),
                   [&](const Member& a, const Member& b) { return merits[a.id] > merits[b.id]; });
}

}  // namespace

std::vector<Member> choose_survivors(const SearchContext& context, std::vector<Member> finishers) {
  std::erase_if(finishers, [&](const Member& member) { return context.failed.contains(member.id); });
  if (finishers.empty()) return {};
  const std::vector<std::int64_t> batch = context.batch();
  for (Member& member : finishers) {
    const std::int64_t oldest = batch.back() + 1 - remembered_batches * std::ssize(batch);
    member.record.erase(member.record.begin(), member.record.lower_bound(oldest));
  }
  finishers.front().niche = no_niche;  // Were all others to fail, a specialist would have to lead.
  promote_leader(finishers, batch);
  rank_by_lead(finishers, context.sizes.batch);

  std::vector<Member> survivors;
  for (const Member& member : finishers) {
    if (member.niche == no_niche && std::ssize(survivors) < context.sizes.elites) survivors.push_back(member);
  }
  for (Specialist& specialist : find_specialists(context.problem, finishers, specialist_risk)) {
    const auto is_it = [&](const Member& member) { return member.id == specialist.member.id; };
    if (std::any_of(survivors.begin(), survivors.end(), is_it)) continue;
    specialist.member.niche = specialist.niche;
    survivors.push_back(specialist.member);
  }
  return survivors;
}

std::vector<Member> choose_rivals(const std::vector<Member>& members) {
  std::vector<Member> rivals{members.front()};
  for (auto member = members.begin() + 1; member != members.end() && rivals.size() < most_rivals; ++member) {
    const Sample lead = lead_over(members.front(), *member);
    if (member->niche == no_niche && lead.count() > 1 && lead.at_most(rival_risk) >= 0)
      rivals.push_back(*member);
  }
  return rivals;
}

std::vector<Specialist> find_specialists(const Problem& problem, const std::vector<Member>& members,
                                         double risk) {
  std::vector<Specialist> specialists;
  for (int niche = 0; niche < std::ssize(problem.niches); ++niche) {
    Specialist best;
    for (const Member& member : members) {
      if (member.niche != no_niche && member.niche != niche) continue;
      const auto is_within = [&](std::int64_t index) { return counts_in(problem, niche, index); };
      const double lead = lead_where(members.front(), member, is_within).at_least(risk);
      if (lead > best.lead) best = {niche, member, lead};
    }
    if (best.niche != no_niche) specialists.push_back(best);
  }
  std::stable_sort(specialists.begin(), specialists.end(),
                   [](const Specialist& a, const Specialist& b) { return a.lead > b.lead; });
  return specialists;
}

std::vector<Survivor> describe_survivors(SearchContext& context) {
  const Problem& problem = context.problem;
  const std::vector<Member>& members = context.state.members;
  std::vector<Survivor> survivors;
  for (const Member& member : members) {
    BoardSample fitnesses;
    BoardSample leads;
    for (const auto& [index, own] : member.record) {
      const auto paired = members.front().record.find(index);
      if (paired == members.front().record.end() || !counts_in(problem, member.niche, index)) continue;
      const std::uint64_t board = problem.board_of(context.training.seed(index));
      fitnesses.add(board, own);
      leads.add(board, own - paired->second);
    }
    const Sample fitness = fitnesses.means();
    const Sample lead = leads.means();
    const std::string niche = member.niche == no_niche ? "" : problem.niches[member.niche].name;
    survivors.push_back({member.id, niche, lead.count(), fitness.interval(), lead.interval()});
  }
  return survivors;
}

}  // namespace drover::detail
