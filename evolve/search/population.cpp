#include "evolve/search/population.hpp"

#include <algorithm>

#include "evolve/variation/breeder.hpp"

namespace drover::detail {
namespace {

constexpr std::size_t shared_cases = 3;
constexpr int tournament_size = 3;
constexpr std::size_t places_per_founder = 8;
constexpr int breeding_attempts = 20;
constexpr std::size_t reported_survivors = 8;
// These two are for each place in the population.
constexpr int founders_per_member = 2;
constexpr int births_per_case = 4;

}  // namespace

Population::Population(Context& context)
    : context_(context), state_(context.state.population), capacity_(context.terms.sizes.members) {
  for (Member& member : state_.members) member.tree = context_.tree_of(member.id);
  for (auto& [ticket, child] : state_.offspring) child.tree = context_.tree_of(child.id);
  while (state_.cases.size() < shared_cases) state_.cases[std::ssize(state_.cases)] = context_.draw_case();
}

double Population::merit_of(const Member& member) const {
  Sample lead;
  for (const auto& [number, fitness] : member.fitness)
    lead.add(relative_lead(fitness, state_.reference.at(number)));
  return lead.mean();
}

void Population::rank() {
  std::multimap<double, Member, std::greater<>> ranking;
  for (Member& member : state_.members)
    ranking.emplace(merit_of(member), Member{})->second = std::move(member);
  auto place = state_.members.begin();
  for (auto& [merit, member] : ranking) *place++ = std::move(member);
}

const Member& Population::tournament() {
  int best = static_cast<int>(state_.members.size());
  for (int round = 0; round < tournament_size; ++round)
    best = std::min(best, context_.random.below(static_cast<int>(state_.members.size())));
  return state_.members[best];
}

/// An offspring's tickets are positive. A member's is the negative of its id.
void Population::put_on_trial(Member member) {
  state_.offspring[++state_.tickets] = std::move(member);
  state_.due.emplace_back(state_.tickets, state_.cases.rbegin()->first);
}

void Population::add(CandidateId id) { put_on_trial({id, context_.tree_of(id), {}, true}); }

void Population::remove(CandidateId id) {
  std::erase_if(state_.members, [id](const Member& member) { return member.id == id; });
}

bool Population::breed_one() {
  const Freedom& freedom = context_.freedom;
  const bool grows = freedom.is_whole() &&
                     (state_.founders > 0 || (state_.members.empty() && context_.state.champion() == 0));
  if (!grows && state_.members.empty()) return false;
  for (int attempt = 0; attempt < breeding_attempts; ++attempt) {
    const Member* first = grows ? nullptr : &tournament();
    const Member* second = grows ? nullptr : &tournament();
    Offspring child = grows ? Offspring{random_pipeline(freedom.grammar(), context_.random), "growth"}
                            : breed(first->tree, second->tree, freedom, context_.random);
    if (context_.is_quarantined(child.tree) && context_.state.champion() != 0) continue;
    const CandidateId known = context_.state.last_candidate;
    const CandidateId id = context_.enlist(child.tree, child.origin, child.parents > 0 ? first->id : 0,
                                           child.parents > 1 ? second->id : 0);
    // In a small space all may have been tried, and the search must still go on.
    if (id <= known && attempt + 1 < breeding_attempts) continue;
    put_on_trial({id, std::move(child.tree)});
    break;
  }
  state_.founders = std::max(0, state_.founders - 1);
  return true;
}

void Population::renew_case() {
  const std::int64_t oldest = state_.cases.begin()->first;
  const std::int64_t newest = state_.cases.rbegin()->first + 1;
  state_.cases.erase(oldest);
  state_.reference.erase(oldest);
  state_.cases[newest] = context_.draw_case();
  for (auto& [ticket, child] : state_.offspring) child.fitness.erase(oldest);
  for (Member& member : state_.members) {
    member.fitness.erase(oldest);
    state_.due.emplace_back(-member.id, newest);
  }
  state_.births_on_case = 0;
}

std::optional<Trial> Population::ask() {
  const auto places = static_cast<int>(capacity_);
  if (state_.members.empty() && state_.offspring.empty() && context_.state.champion() != 0 &&
      state_.founders == 0)
    add(context_.state.champion());
  if (state_.tickets == 0) state_.founders = founders_per_member * places;
  // Offspring must be able to finish their cases, however many are under way.
  if (state_.due.empty() &&
      state_.births_on_case >= births_per_case * std::max(places, context_.terms.sizes.window))
    renew_case();
  if (state_.due.empty() && breed_one()) ++state_.births_on_case;
  if (state_.due.empty()) return std::nullopt;
  auto [ticket, number] = state_.due.front();
  state_.due.pop_front();
  number = std::max(number, state_.cases.begin()->first);
  return context_.trial_on(state_.cases.at(number), Source::population, ticket,
                           ticket < 0 ? -ticket : state_.offspring.at(ticket).id);
}

void Population::take(const Trial& trial, const Outcome& outcome) {
  const auto member = std::find_if(state_.members.begin(), state_.members.end(),
                                   [&](const Member& one) { return one.id == -trial.ticket; });
  if (trial.ticket < 0 && member == state_.members.end()) return;
  if (outcome.is_out) return void(state_.offspring.erase(trial.ticket));
  Member& measured = trial.ticket < 0 ? *member : state_.offspring.at(trial.ticket);
  for (const auto& [number, one] : state_.cases) {
    if (one.seed != trial.seed) continue;
    measured.fitness[number] = outcome.own;
    state_.reference.try_emplace(number, outcome.other > 0 ? outcome.other : outcome.own);
  }
  trial.ticket < 0 ? rank() : settle(trial.ticket);
}

/// An offspring gets its next case only while it is ahead of the last member, and is no copy of a member.
void Population::settle(std::int64_t ticket) {
  std::vector<Member>& members = state_.members;
  Member& child = state_.offspring.at(ticket);
  const auto twin = std::find_if(members.begin(), members.end(), [&](const Member& member) {
    return member.id == child.id ||
           (child.fitness.size() > 1 && std::includes(member.fitness.begin(), member.fitness.end(),
                                                      child.fitness.begin(), child.fitness.end()));
  });
  // Most random trees are hopeless, so they must show more to get a second case.
  const std::size_t places = state_.founders > 0 ? capacity_ / places_per_founder : capacity_;
  const bool is_behind =
      members.size() >= places && !child.fitness.empty() && merit_of(child) < merit_of(members[places - 1]);
  if (twin != members.end()) {
    if (size_of(child.tree) <= size_of(twin->tree) && twin->id != context_.state.champion()) {
      context_.store.keep_within_reach(child.id);
      twin->id = child.id;
      twin->tree = std::move(child.tree);
    }
  } else if (!is_behind) {
    const auto lacking = std::find_if(state_.cases.rbegin(), state_.cases.rend(),
                                      [&](const auto& one) { return !child.fitness.contains(one.first); });
    if (lacking != state_.cases.rend()) return void(state_.due.emplace_back(ticket, lacking->first));
    context_.store.keep_within_reach(child.id);
    members.push_back(std::move(child));
    rank();
    if (members.size() > capacity_) members.pop_back();
  }
  state_.offspring.erase(ticket);
}

/// A leader is offered once it has held its place on a case that it was not chosen on.
CandidateId Population::offer() {
  if (state_.members.empty() || state_.founders > 0) return 0;
  Member& leader = state_.members.front();
  if (context_.state.champion() == 0) return leader.id;
  const bool is_due = state_.births_on_case == 1;
  if (!is_due || leader.was_offered || leader.id == context_.state.champion() || merit_of(leader) <= 0)
    return 0;
  leader.was_offered = true;
  return leader.id;
}

void Population::follow(Source source, double /*gain*/) {
  for (auto& [number, one] : state_.cases) one.is_new = true;
  if (source != Source::population && context_.state.champion() != 0) add(context_.state.champion());
}

std::vector<Survivor> Population::survivors() const {
  std::vector<Survivor> survivors;
  for (const Member& member : state_.members) {
    Sample fitness;
    Sample lead;
    for (const auto& [number, value] : member.fitness) {
      const double unit = context_.terms.problem.has_scale ? 1 : state_.reference.at(number);
      fitness.add(ratio_of(value, unit));
      if (const auto& first = state_.members.front().fitness; first.contains(number))
        lead.add(ratio_of(value, unit) - ratio_of(first.at(number), unit));
    }
    if (survivors.size() < reported_survivors)
      survivors.push_back({member.id, "", fitness.count(), fitness.interval(), lead.interval()});
  }
  return survivors;
}

}  // namespace drover::detail
