#include "evolve/search/search.hpp"

#include <algorithm>
#include <utility>

#include "core/input_error.hpp"
#include "evolve/search/championship.hpp"
#include "evolve/search/entrants.hpp"
#include "evolve/search/founding.hpp"
#include "evolve/search/pruning.hpp"
#include "evolve/search/quarantine.hpp"
#include "evolve/search/starts.hpp"
#include "evolve/search/survival.hpp"
#include "evolve/variation/formulas.hpp"

namespace drover::detail {
namespace {

/// A gain, as a share of fitness, after which what lost its debut may well win it.
constexpr double leap = 0.04;

using Step = SearchContext::Step;

bool holds(const std::vector<Member>& members, CandidateId id) {
  return std::any_of(members.begin(), members.end(), [id](const Member& member) { return member.id == id; });
}

}  // namespace

Search::Search(const Setup& setup, RunStore& store, Dispatcher& dispatcher, SearchState state)
    : context_(setup, store, dispatcher, std::move(state)), tuner_(context_) {
  context_.agenda.set_filler(
      [this] { return probes_fill_ && !context_.lacks_time_to(Step::breed) && tuner_.add_probe(); });
}

Generation Search::run_generation(TimeCheck ends_before) {
  context_.ends_before = std::move(ends_before);
  // One that can hardly begin is left for the next call to finish.
  if (context_.lacks_time_to(Step::begin)) context_.ends_before = nullptr;
  context_.failed.clear();
  renew_members();
  if (!state().members.empty()) race_generation();
  hold_championship();
  return save();
}

/// Where all starting pipelines fail, the built-in ones take their place, and failing those random ones.
void Search::renew_members() {
  std::vector<Member>& members = context_.state.members;
  vet_newcomers(context_);
  for (const Member& member : members) acquit(context_, member.id);
  if (!members.empty()) return;
  if (!context_.freedom.is_whole())
    throw InputError("--vary", "every pipeline that could be varied fails; give --from one that works");
  if (!context_.settings.from_scratch) {
    for (const Tree& start : starts_for(context_.problem, context_.freedom, context_.sizes.full_work())) {
      const auto [member, is_new] = context_.enlist(start, "start");
      if (is_new) members.push_back(member);
    }
    vet_newcomers(context_);
  }
  if (members.empty()) members = found_population(context_);
}

void Search::race_generation() {
  std::vector<Member>& members = context_.state.members;
  const bool with_all_debuts = state().tuner.base == 0 || state().has_leapt;
  // The leader is likely to fall, and where workers are few its probes would only hold up the races.
  probes_fill_ = !with_all_debuts || context_.sizes.population > default_population;
  tuner_.follow(members.front().id);
  const std::vector<Member> rivals = choose_rivals(members);
  Races races(context_, rivals);
  for (const Member& member : members) {
    if (!holds(rivals, member.id)) races.enter_member(member);
  }
  Entrants entrants(context_, tuner_, races);
  entrants.enter_graft();
  const bool debuts_are_left = !entrants.race_offspring(with_all_debuts);
  entrants.race_combinations();
  probes_fill_ = true;

  members = choose_survivors(context_, races.finishers());
  if (members.empty()) return;
  const auto fitness_of = [batch = context_.batch()](const Member& member) {
    double sum = 0;
    for (const std::int64_t index : batch) sum += member.record.contains(index) ? member.record.at(index) : 0;
    return sum;
  };
  context_.state.has_leapt =
      debuts_are_left || fitness_of(members.front()) > (1 + leap) * fitness_of(races.finishers().front());
  tuner_.follow(members.front().id);
  if (const std::optional<Member> tuned = entrants.race_tuned()) {
    members.push_back(*tuned);
    members = choose_survivors(context_, members);
    if (members.empty()) return;
    tuner_.follow(members.front().id);
  }
  entrants.propose_amendments();
}

/// A new leader is pruned first, so that it is the pruned pipeline that has to win.
void Search::hold_championship() {
  SearchState& state = context_.state;
  std::vector<Member>& members = state.members;
  confirm_champion(context_);
  if (!members.empty() && members.front().id != state.last_challenger &&
      members.front().id != state.champion()) {
    // The last challenger was pruned, and the probes see to the terms of its sums.
    const auto outline_of = [&](CandidateId id) {
      return without_sums(context_.tree_of(id), context_.freedom);
    };
    const bool is_lean = state.last_challenger != 0 &&
                         same_outline(outline_of(members.front().id), outline_of(state.last_challenger));
    const Member leader =
        is_lean || context_.lacks_time_to(Step::prune) ? members.front() : prune(context_, members.front());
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
  for (Member& member : state.members) member.is_tuned = false;
  state.generation = generation.number;
  state.random = context_.random.state();
  context_.store.add_generation(generation, describe_survivors(context_));
  context_.store.set_search_state(to_text(state), state.champion());
  context_.store.commit();
  return generation;
}

}  // namespace drover::detail
