#include "evolve/search/search.hpp"

#include <algorithm>
#include <utility>

#include "evolve/search/championship.hpp"
#include "evolve/search/founding.hpp"
#include "evolve/search/pruning.hpp"
#include "evolve/search/survival.hpp"
#include "evolve/variation/breeder.hpp"
#include "evolve/variation/crossover.hpp"
#include "evolve/variation/debut.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {
namespace {

constexpr int leader_as_parent_percent = 40;
constexpr int offspring_per_shortcut = 3;
constexpr int generations_per_debut = 4;
constexpr int breeding_attempts = 20;
constexpr double graft_risk = 0.03;

bool holds(const std::vector<Member>& members, CandidateId id) {
  return std::any_of(members.begin(), members.end(), [id](const Member& member) { return member.id == id; });
}

}  // namespace

Search::Search(const Problem& problem, RunStore& store, Dispatcher& dispatcher, SearchState state)
    : context_(problem, store, dispatcher, std::move(state)), tuner_(context_) {
  context_.agenda.set_filler([this] { return tuner_.add_probe(); });
}

Generation Search::run_generation() {
  context_.failed.clear();
  const std::vector<Member>& members = state().members;
  if (members.empty()) context_.state.members = found_population(context_);
  if (!members.empty()) race_generation();
  hold_championship();
  return save();
}

void Search::race_generation() {
  std::vector<Member>& members = context_.state.members;
  const bool is_first_of_era = state().tuner.base == 0;
  tuner_.follow(members.front().id);
  const std::vector<Member> rivals = choose_rivals(members);
  Races races(context_, rivals);
  std::vector<Tree> parents;
  for (const Member& member : members) {
    if (!holds(rivals, member.id)) races.enter_member(member);
    parents.push_back(context_.tree_of(member.id));
  }
  enter_derived(races);
  if (is_first_of_era || state().generation % generations_per_debut == 0) enter_debuts(races);

  int bred = 0;
  context_.agenda.complete([&] {
    enter_offspring(races, parents,
                    bred % offspring_per_shortcut == 0 ? Races::Way::shortcut : Races::Way::ladder);
    tuner_.add_probe();
    return ++bred < context_.sizes.population;
  });
  const std::vector<Member> old_members =
      std::exchange(members, choose_survivors(context_, races.finishers()));
  if (members.empty()) return;
  tuner_.follow(members.front().id);
  propose_amendments(races.finishers(), old_members);
}

/// What tells each offspring that ran the whole race from its parent, the fittest first.
void Search::propose_amendments(std::vector<Member> finishers, const std::vector<Member>& old_members) {
  std::erase_if(finishers, [&](const Member& member) {
    return member.is_tuned || member.niche != no_niche || holds(old_members, member.id) ||
           context_.failed.contains(member.id);
  });
  const auto total_of = [](const Member& member) {
    double total = 0;
    for (const auto& [index, fitness] : member.record) total += fitness;
    return total;
  };
  std::stable_sort(finishers.begin(), finishers.end(),
                   [&](const Member& a, const Member& b) { return total_of(a) > total_of(b); });
  for (const Member& offspring : finishers) {
    const CandidateId parent = context_.store.existing_candidate(offspring.id).parent;
    if (holds(old_members, parent)) tuner_.consider(context_.tree_of(parent), context_.tree_of(offspring.id));
  }
}

/// The tuned leader, and the leader crossed with its specialists. Evidence for both comes from the full
/// budget.
void Search::enter_derived(Races& races) {
  const std::vector<Member>& members = state().members;
  const CandidateId leader = members.front().id;
  Member tuned = context_.enlist(tuner_.tuned(), "tuning", leader).member;
  tuned.is_tuned = true;
  if (!holds(members, tuned.id)) races.enter_offspring(tuned, Races::Way::direct);

  const Tree generalist = context_.tree_of(leader);
  for (const Specialist& specialist : find_specialists(context_.problem, members, graft_risk)) {
    const Tree crossed = graft(generalist, context_.tree_of(specialist.member.id),
                               context_.problem.niches[specialist.niche].condition);
    if (size_of(crossed) > offspring_size_limit || find_fault(crossed, context_.grammar())) continue;
    const auto [member, is_new] = context_.enlist(crossed, "specialists", leader, specialist.member.id);
    if (is_new) return races.enter_offspring(member, Races::Way::direct);
  }
}

/// Mutation alone would take tens of generations to try a given primitive, such as one that was just added.
void Search::enter_debuts(Races& races) {
  const CandidateId leader = state().members.front().id;
  const Tree tree = context_.tree_of(leader);
  // A race drops a slight gain about as often as it keeps one, so the probes weigh these whatever it does.
  for (const Tree& other : with_each_switched_on(tree, context_.grammar())) tuner_.consider(tree, other);
  for (const Tree& debut : debuts_in(tree, context_.grammar())) {
    if (size_of(debut) > offspring_size_limit) continue;
    const Member member = context_.enlist(debut, "debut", leader).member;
    if (!holds(state().members, member.id)) races.enter_offspring(member, Races::Way::shortcut);
  }
}

void Search::enter_offspring(Races& races, const std::vector<Tree>& parents, Races::Way way) {
  const std::vector<Member>& members = state().members;
  const int count = static_cast<int>(members.size());
  Random& random = context_.random;
  for (int attempt = 0; attempt < breeding_attempts; ++attempt) {
    const int first = random.percent(leader_as_parent_percent) ? 0 : random.below(count);
    const int second = count == 1 ? 0 : (first + random.between(1, count - 1)) % count;
    const Offspring offspring = breed(parents[first], parents[second], context_.grammar(), random);
    const auto [member, is_new] =
        context_.enlist(offspring.tree, offspring.origin, offspring.parents > 0 ? members[first].id : 0,
                        offspring.parents > 1 ? members[second].id : 0);
    if (is_new) return races.enter_offspring(member, way);
  }
}

/// A new leader is pruned first, so that it is the pruned pipeline that has to win.
void Search::hold_championship() {
  SearchState& state = context_.state;
  std::vector<Member>& members = state.members;
  confirm_champion(context_);
  if (!members.empty() && members.front().id != state.last_challenger &&
      members.front().id != state.champion()) {
    // Tuning keeps the shape of the last challenger, which was pruned.
    const bool is_lean = members.front().is_tuned && state.last_challenger != 0;
    const Member leader = is_lean ? members.front() : prune(context_, members.front());
    members.erase(members.begin());
    std::erase_if(members, [&](const Member& member) { return member.id == leader.id; });
    members.insert(members.begin(), leader);
    challenge(context_, leader.id);
    state.last_challenger = leader.id;
    confirm_champion(context_);
  }
  std::erase_if(members, [&](const Member& member) { return context_.failed.contains(member.id); });
  if (!members.empty()) members.front().niche = no_niche;
  if (state.start == 0 || context_.failed.contains(state.start)) state.start = state.champion();
}

Generation Search::save() {
  SearchState& state = context_.state;
  Generation generation{.number = state.generation + 1, .champion = state.champion()};
  if (state.champion() != 0) generation.selection_fitness = state.champion_fitness;
  if (!state.members.empty()) {
    const Member& leader = state.members.front();
    Sample fitness;
    for (const auto& [index, value] : leader.record) {
      if (index >= std::int64_t{state.generation} * context_.sizes.batch) fitness.add(value);
    }
    generation.leader = leader.id;
    generation.training_fitness = fitness.mean();
  }
  state.generation = generation.number;
  state.random = context_.random.state();
  context_.store.add_generation(generation, describe_survivors(context_.problem, state.members));
  context_.store.set_search_state(to_text(state), state.champion());
  context_.store.commit();
  return generation;
}

}  // namespace drover::detail
