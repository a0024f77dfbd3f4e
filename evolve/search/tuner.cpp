#include "evolve/search/tuner.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "evolve/search/amendments.hpp"
#include "evolve/variation/numbers.hpp"
#include "evolve/variation/sites.hpp"
#include "support/statistics.hpp"

namespace drover::detail {
namespace {

constexpr int probe_cases = 2;
constexpr std::size_t most_amendments = 20;

/// How far a probe moves each constant and each term, in their steps.
struct Reach {
  double constants;
  double terms;
};

/// The constants' moves are half of the noise in which a term's slope must show. Once they have settled, the
/// terms get their turn.
constexpr Reach first_reach{1.5, 1};
constexpr Reach settled_reach{0.8, 2.5};
constexpr double settled_age = 1200;

/// In steps per standard deviation of a probe. It falls with the square root of the centre's age: where the
/// constants are good already, a higher rate adds more noise than it removes error.
constexpr double first_rate = 0.09;
constexpr double last_rate = 0.008;
constexpr double age_at_first_rate = 80;
constexpr double largest_deviation = 2.5;
constexpr double noise_memory = 30;

/// Copies the centre's constants into the leader at `site`, except those that a mutation has moved far.
/// Adds those that it copied to `copied`.
void carry_over(const Site& site, const Tree& base, const Tree& centre, const Grammar& grammar,
                std::set<const Tree*>& copied) {
  Tree& node = *site.node;
  if (site.in_condition) return;
  if (node.is_constant()) {
    if (!centre.is_constant()) return;
    if (node.value != base.value && steps_between(node.value, centre.value, site.range) >= 1) return;
    node.value = centre.value;
    copied.insert(&node);
    return;
  }
  const bool is_kept = same_shape(node, centre);
  for (std::size_t index = 0; index < node.children.size(); ++index) {
    const Site child = child_site(site, index, grammar);
    if (is_kept) {
      carry_over(child, base.children[index], centre.children[index], grammar, copied);
    } else if (!child.node->is_constant()) {
      // A part that was wrapped, or that moved within its list or to a new primitive.
      const auto old = std::find(base.children.begin(), base.children.end(), *child.node);
      if (*child.node == base) carry_over(child, base, centre, grammar, copied);
      if (old != base.children.end())
        carry_over(child, *old, centre.children[old - base.children.begin()], grammar, copied);
    }
  }
}

/// The deepest first, so that none hides the part that another replaces.
std::vector<const Amendment*> in_order(const std::vector<Amendment>& amendments) {
  std::vector<const Amendment*> order;
  order.reserve(amendments.size());
  for (const Amendment& amendment : amendments) order.push_back(&amendment);
  std::stable_sort(order.begin(), order.end(), [](const Amendment* a, const Amendment* b) {
    return std::pair(a->path.size(), evidence_for(*a)) > std::pair(b->path.size(), evidence_for(*b));
  });
  return order;
}

}  // namespace

Tuner::Tuner(SearchContext& context)
    : context_(context),
      state_(context.state.tuner),
      terms_(state_, context.freedom, context.random),
      cases_(context.problem, Purpose::training, context.store.settings().rng_seed + 1) {
  // An earlier release tuned the frame too.
  if (Tree inside = context.frame.inside(state_.centre); inside != state_.centre) {
    state_.centre = std::move(inside);
    terms_.follow_centre();
    for (Probe& probe : state_.pending) probe.signs.clear();
  }
  for (const Probe& probe : state_.pending) schedule(probe);
}

double Tuner::age() const { return state_.age + (context_.settings.is_fine ? settled_age : 0); }

/// Thresholds are left to mutation: moving one changes few cases, and those a lot.
std::vector<Site> Tuner::tunable_sites(Tree& tree) const {
  const std::set<const Tree*> coefficients = terms_.constants_in(tree);
  std::vector<Site> sites = context_.freedom.sites_of(tree);
  std::erase_if(sites, [&](const Site& site) {
    return !site.node->is_constant() || site.in_condition || coefficients.contains(site.node);
  });
  return sites;
}

void Tuner::follow(CandidateId leader) {
  if (leader == state_.base) return;
  const Grammar& grammar = context_.grammar();
  Tree centre = context_.tree_of(leader);
  const Site root{&centre, root_place(grammar), {}, false};
  if (state_.base != 0 && context_.freedom.permits(context_.tree_of(state_.base), centre)) {
    std::set<const Tree*> carried;
    carry_over(root, context_.tree_of(state_.base), state_.centre, grammar, carried);
    const std::vector<Site> sites = tunable_sites(centre);
    const auto copied = std::count_if(sites.begin(), sites.end(),
                                      [&](const Site& site) { return carried.contains(site.node); });
    state_.age *= static_cast<double>(copied) / std::max(1.0, static_cast<double>(sites.size()));
    if (copied != std::ssize(sites) || !same_outline(centre, state_.centre)) {
      for (Probe& probe : state_.pending) probe.signs.clear();
    }
  } else {
    for (Probe& probe : state_.pending) probe.signs.clear();
  }
  state_.base = leader;
  state_.centre = std::move(centre);
  terms_.follow_centre();
  std::erase_if(state_.amendments,
                [&](const Amendment& one) { return !is_worth_weighing(one, state_.centre, grammar); });
}

void Tuner::consider(const Tree& parent, const Tree& offspring, const std::string& origin) {
  const auto propose = [&](const std::vector<Amendment>& amendments, const std::string& proposer) {
    for (const Amendment& proposed : amendments) {
      const auto is_in_the_way = [&](const Amendment& old) { return overlap(old, proposed); };
      if (state_.amendments.size() >= most_amendments ||
          !is_worth_weighing(proposed, state_.centre, context_.grammar()) ||
          std::any_of(state_.amendments.begin(), state_.amendments.end(), is_in_the_way))
        continue;
      Amendment& amendment = state_.amendments.emplace_back(proposed);
      amendment.number = state_.proposals++;
      amendment.origin = proposer;
    }
  };
  propose(amendments_between(parent, offspring), origin);
  propose(amendments_between(offspring, parent), "undoing");
}

std::vector<Tuner::Step> Tuner::tuned() const {
  Tree tree = state_.centre;
  for (const Site& site : tunable_sites(tree)) {
    site.node->value = tidied(site.node->value, site.range);
  }
  std::vector<Step> steps{{tree, "tuning"}};
  for (const Amendment* amendment : in_order(state_.amendments)) {
    if (is_carried(*amendment)) amend(tree, *amendment, context_.freedom);
    if (tree != steps.back().tree) steps.push_back({tree, amendment->origin});
  }
  terms_.apply(tree);
  if (tree != steps.back().tree) steps.push_back({tree, "regression"});
  return steps;
}

bool Tuner::add_probe() {
  if (state_.base == 0) return false;
  Tree plus = state_.centre;
  Tree minus = state_.centre;
  const std::vector<Site> pluses = tunable_sites(plus);
  const std::vector<Site> minuses = tunable_sites(minus);
  if (pluses.empty() && state_.amendments.empty() && state_.terms.empty()) return false;

  const Reach reach = age() < settled_age ? first_reach : settled_reach;
  Probe probe{state_.probes++, 0, 0, {}};
  for (std::size_t index = 0; index < pluses.size(); ++index) {
    const auto& [node, place, range, in_condition] = pluses[index];
    const int sign = probe.signs.emplace_back(context_.random.percent(50) ? 1 : -1);
    const double dither = uniform(context_.random);
    minuses[index].node->value = tidied(shifted(node->value, range, -sign * reach.constants), range, dither);
    node->value = tidied(shifted(node->value, range, sign * reach.constants), range, dither);
  }
  for (const Amendment* amendment : in_order(state_.amendments)) {
    const int side = probe.sides[amendment->number] = context_.random.percent(50) ? 1 : -1;
    amend(side > 0 ? plus : minus, *amendment, context_.freedom);
  }
  terms_.take_sides(probe);
  terms_.apply(plus, probe, 1, reach.terms);
  terms_.apply(minus, probe, -1, reach.terms);
  probe.plus = context_.enlist(plus, "probe", state_.base).member.id;
  probe.minus = context_.enlist(minus, "probe", state_.base).member.id;
  schedule(state_.pending.emplace_back(std::move(probe)));
  return true;
}

void Tuner::schedule(const Probe& probe) {
  std::vector<std::int64_t> cases(probe_cases);
  std::iota(cases.begin(), cases.end(), probe.number * probe_cases);
  Task task = context_.task_for({probe.plus, probe.minus}, cases_, cases, context_.sizes.full_work(),
                                [this](const SearchContext::Table& table) {
                                  Sample difference;
                                  for (int i = 0; i < probe_cases; ++i)
                                    difference.add(table[0][i] - table[1][i]);
                                  drop_failures(state_.pending.front());
                                  learn(state_.pending.front(), difference.mean());
                                  state_.pending.pop_front();
                                });
  task.work *= 2;
  task.is_filler = true;
  context_.agenda.add(std::move(task));
}

/// The probes could tell which amendment is to blame, but only by failing again and again.
void Tuner::drop_failures(const Probe& probe) {
  std::erase_if(state_.amendments, [&](const Amendment& amendment) {
    const auto side = probe.sides.find(amendment.number);
    return side != probe.sides.end() && context_.failed.contains(side->second > 0 ? probe.plus : probe.minus);
  });
}

void Tuner::learn(const Probe& probe, double difference) {
  if (difference == 0) return;
  const auto number = static_cast<double>(probe.number);
  const double square = difference * difference;
  // One wild probe, such as a crash, must not mute those that follow.
  const double tamed =
      number > noise_memory && state_.noise > 0 ? std::min(square, 16 * state_.noise) : square;
  state_.noise =
      state_.noise == 0 ? square : std::lerp(state_.noise, tamed, 1 / std::min(number + 1, noise_memory));
  const double deviation =
      std::clamp(difference / std::sqrt(state_.noise), -largest_deviation, largest_deviation);

  for (Amendment& amendment : state_.amendments) {
    const auto side = probe.sides.find(amendment.number);
    if (side == probe.sides.end()) continue;
    amendment.support += side->second * deviation;
    ++amendment.probes;
  }
  std::erase_if(state_.amendments, is_rejected);
  // Probes under way all push from the same old centre, and together must not overshoot.
  const double highest_rate = 1 / static_cast<double>(state_.pending.size());
  terms_.learn(probe, deviation, 2 * highest_rate);
  if (probe.signs.empty()) return;

  const double rate =
      std::min(std::max(last_rate, first_rate / std::sqrt(1 + age() / age_at_first_rate)), highest_rate);
  ++state_.age;
  const std::vector<Site> sites = tunable_sites(state_.centre);
  for (std::size_t index = 0; index < sites.size(); ++index) {
    Fixed& value = sites[index].node->value;
    value = shifted(value, sites[index].range, rate * deviation * probe.signs.at(index));
  }
}

}  // namespace drover::detail
