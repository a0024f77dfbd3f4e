#include "evolve/search/entrants.hpp"

#include "evolve/search/amendments.hpp"
#include "evolve/search/quarantine.hpp"
#include "evolve/search/survival.hpp"
#include "evolve/variation/breeder.hpp"
#include "evolve/variation/crossover.hpp"
#include "evolve/variation/debut.hpp"

namespace drover::detail {
namespace {

constexpr int leader_as_parent_percent = 60;
constexpr int probes_per_offspring = 3;

/// Where only numbers vary, few offspring gain enough to show in a race, so the probes get most of the time.
constexpr int fewer_offspring_of_numbers = 4;
constexpr int probes_per_offspring_of_numbers = 24;

constexpr int offspring_per_shortcut = 5;
constexpr int generations_per_debut = 6;
constexpr int breeding_attempts = 20;
constexpr double graft_risk = 0.03;
constexpr double combination_risk = 0.1;
constexpr int most_combinations = 6;

}  // namespace

Entrants::Entrants(SearchContext& context, Tuner& tuner, Races& races)
    : context_(context), tuner_(tuner), races_(races), members_(context.state.members) {
  for (const Member& member : members_) {
    parents_.push_back(context.tree_of(member.id));
    entered_.insert(member.id);
  }
}

void Entrants::enter_graft() {
  const CandidateId leader = members_.front().id;
  const Tree& generalist = parents_.front();
  for (const Specialist& specialist : find_specialists(context_.problem, members_, graft_risk)) {
    const Tree crossed = graft(generalist, context_.tree_of(specialist.member.id),
                               context_.problem.niches[specialist.niche].condition);
    if (size_of(crossed) > offspring_size_limit || !context_.freedom.permits(generalist, crossed)) continue;
    const auto [member, is_new] = context_.enlist(crossed, "specialists", leader, specialist.member.id);
    if (is_new && enter(member, Races::Way::direct)) return;
  }
}

bool Entrants::race_offspring(bool with_all_debuts) {
  const std::vector<Debut> waiting = debuts(with_all_debuts);
  auto debut = waiting.begin();
  const bool of_numbers = context_.freedom.varies_only_numbers();
  const int offspring = context_.sizes.population / (of_numbers ? fewer_offspring_of_numbers : 1);
  // Probes teach little about a leader that is about to be replaced.
  const int probes = of_numbers        ? probes_per_offspring_of_numbers
                     : with_all_debuts ? 0
                                       : probes_per_offspring;
  int bred = 0;
  int probes_due = 0;
  context_.agenda.complete([&] {
    if (context_.lacks_time_to(SearchContext::Step::breed)) return false;
    if (debut != waiting.end()) {
      const auto& [tree, origin] = *debut++;
      if (size_of(tree) <= offspring_size_limit && !is_quarantined(context_, tree))
        enter(context_.enlist(tree, origin, members_.front().id).member, next_way());
      return true;
    }
    if (probes_due > 0) {
      tuner_.add_probe();
      --probes_due;
    } else {
      breed_one();
      ++bred;
      probes_due = probes;
    }
    return probes_due > 0 || bred < offspring;
  });
  return debut == waiting.end();
}

void Entrants::race_combinations() {
  std::vector<CandidateId> winners;
  for (const auto& [id, lead] : races_.hopefuls()) {
    if (lead.at_least(combination_risk) > 0) winners.push_back(id);
  }
  combine(winners);
  // A new shape may win by much, and still by less than the old one with several of its numbers put right.
  const std::set<std::string> old = primitives_in(parents_.front(), context_.grammar());
  const auto is_new_shape = [&](CandidateId id) {
    const std::set<std::string> own = primitives_in(context_.tree_of(id), context_.grammar());
    return !std::includes(old.begin(), old.end(), own.begin(), own.end());
  };
  if (winners.empty() || !is_new_shape(winners.front())) return;
  std::erase_if(winners, is_new_shape);
  combine(winners);
}

void Entrants::combine(const std::vector<CandidateId>& winners) {
  std::optional<Tree> combined;
  CandidateId last = 0;
  int count = 0;
  for (const CandidateId id : winners) {
    if (count == most_combinations || context_.lacks_time_to(SearchContext::Step::combine)) break;
    if (!combined) {
      combined = context_.tree_of(last = id);
      continue;
    }
    const Candidate winner = context_.store.existing_candidate(id);
    if (winner.parent == 0 || !entered_.contains(winner.parent)) continue;
    const Tree parent = context_.tree_of(winner.parent);
    const std::vector<Amendment> changes = amendments_between(parent, context_.tree_of(id), any_number);
    // Changes that were made for one another are of no use apart.
    const auto applies = [&](const Amendment& one) { return applies_to(one, *combined, context_.grammar()); };
    if (!std::all_of(changes.begin(), changes.end(), applies)) continue;
    Tree tree = *combined;
    for (const Amendment& change : changes) amend(tree, change, context_.freedom);
    const Member member = context_.enlist(tree, winner.origin, last, id).member;
    if (!enter(member, Races::Way::direct)) continue;
    ++count;
    context_.agenda.complete();
    const std::vector<Hopeful> ranking = races_.hopefuls();
    const auto better = std::find_if(ranking.begin(), ranking.end(), [&](const Hopeful& one) {
      return one.id == member.id || one.id == last;
    });
    if (better == ranking.end() || better->id != member.id) continue;
    combined = std::move(tree);
    last = member.id;
  }
}

std::optional<Member> Entrants::race_tuned() {
  Member tuned{context_.state.tuner.base};
  for (const auto& [tree, origin] : tuner_.tuned()) tuned = context_.enlist(tree, origin, tuned.id).member;
  tuned.is_tuned = true;
  if (!enter(tuned, Races::Way::direct)) return std::nullopt;
  context_.agenda.complete();
  const Member& last = races_.finishers().back();
  return last.id == tuned.id ? std::optional(last) : std::nullopt;
}

void Entrants::propose_amendments() {
  for (const Hopeful& hopeful : races_.hopefuls()) {
    acquit(context_, hopeful.id);
    const Candidate offspring = context_.store.existing_candidate(hopeful.id);
    // The probes move every number anyway, and can weigh only so many amendments.
    if (entered_.contains(offspring.parent) && offspring.origin != "stretch")
      tuner_.consider(context_.tree_of(offspring.parent), context_.tree_of(offspring.id), offspring.origin);
  }
}

/// Mutation alone would take tens of generations to try a given primitive, such as one that was just added.
std::vector<Entrants::Debut> Entrants::debuts(bool all) {
  const Tree& leader = parents_.front();
  const Freedom& freedom = context_.freedom;
  const int turn = context_.state.generation % generations_per_debut;
  // A race drops a slight gain about as often as it keeps one, so the probes weigh these whatever it does.
  for (const Tree& other : turn % 3 == 0 ? with_each_switched_on(leader, freedom) : std::vector<Tree>{})
    tuner_.consider(leader, other, "debut");
  std::vector<Debut> due;
  int index = 0;
  const auto add = [&](std::vector<Tree> trees, std::string_view origin) {
    for (Tree& tree : trees) {
      if (all || index++ % generations_per_debut == turn) due.push_back({std::move(tree), origin});
    }
  };
  add(debuts_in(leader, freedom), "debut");
  add(with_each_reset(leader, freedom), "reset");
  add(with_each_stretched(leader, freedom), "stretch");
  return due;
}

Races::Way Entrants::next_way() {
  const bool cuts_short = (context_.state.generation + ways_drawn_++) % offspring_per_shortcut == 0;
  return cuts_short ? Races::Way::shortcut : Races::Way::ladder;
}

void Entrants::breed_one() {
  const int count = static_cast<int>(members_.size());
  Random& random = context_.random;
  for (int attempt = 0; attempt < breeding_attempts; ++attempt) {
    const int first = random.percent(leader_as_parent_percent) ? 0 : random.below(count);
    const int second = count == 1 ? 0 : (first + random.between(1, count - 1)) % count;
    if (context_.failed.contains(members_[first].id) || context_.failed.contains(members_[second].id))
      continue;
    const Offspring offspring = breed(parents_[first], parents_[second], context_.freedom, random);
    if (is_quarantined(context_, offspring.tree)) continue;
    const auto [member, is_new] =
        context_.enlist(offspring.tree, offspring.origin, offspring.parents > 0 ? members_[first].id : 0,
                        offspring.parents > 1 ? members_[second].id : 0);
    if (is_new && enter(member, next_way())) return;
  }
}

/// Nobody races twice in a generation.
bool Entrants::enter(const Member& member, Races::Way way) {
  if (!entered_.insert(member.id).second) return false;
  races_.enter_offspring(member, way);
  return true;
}

}  // namespace drover::detail
