#include "evolve/search/amendments.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "evolve/variation/breeder.hpp"
#include "evolve/variation/crossover.hpp"
#include "evolve/variation/numbers.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {
namespace {

// In standard errors.
constexpr double carrying_evidence = 1.75;
constexpr double evidence_per_node = 0.05;  // Or luck would make the leader grow and grow.
constexpr int weighed_nodes = 12;
constexpr double rejecting_evidence = -1.4;

/// The probes move a constant this many steps by themselves.
constexpr double least_move = 2.5;

constexpr int fewest_probes = 32;
constexpr int most_probes = 200;

void collect(const Tree& from, const Tree& to, Path& path, std::vector<Amendment>& amendments) {
  if (from == to) return;
  if (from.is_constant() || !same_shape(from, to)) return amendments.push_back({path, from, to});
  for (std::size_t index = 0; index < from.children.size(); ++index) {
    path.emplace_back(from.name, index);
    collect(from.children[index], to.children[index], path, amendments);
    path.pop_back();
  }
}

/// Constants drift, so one counts as the old one while it is nearer to that than to the new one.
std::optional<Site> site_for(const Amendment& amendment, Tree& tree, const Grammar& grammar) {
  Site site{&tree, root_place(grammar), {}, false};
  for (const auto& [name, index] : amendment.path) {
    if (site.node->name != name || index >= site.node->children.size()) return std::nullopt;
    site = child_site(site, index, grammar);
  }
  if (!same_shape(*site.node, amendment.before)) return std::nullopt;
  const auto steps_to = [&](const Tree& other) {
    return steps_between(site.node->value, other.value, site.range);
  };
  const bool is_move = amendment.before.is_constant() && amendment.after.is_constant();
  if (is_move && steps_to(amendment.before) >= steps_to(amendment.after)) return std::nullopt;
  return site;
}

}  // namespace

std::vector<Amendment> amendments_between(const Tree& from, const Tree& to, std::size_t most) {
  Path path;
  std::vector<Amendment> amendments;
  collect(from, to, path, amendments);
  if (amendments.size() > most) return {};
  return amendments;
}

bool applies_to(const Amendment& amendment, Tree tree, const Grammar& grammar) {
  return site_for(amendment, tree, grammar).has_value();
}

bool is_worth_weighing(const Amendment& amendment, Tree tree, const Grammar& grammar) {
  const std::optional<Site> site = site_for(amendment, tree, grammar);
  if (!site) return false;
  return site->in_condition || !site->node->is_constant() || !amendment.after.is_constant() ||
         steps_between(site->node->value, amendment.after.value, site->range) >= least_move;
}

void amend(Tree& tree, const Amendment& amendment, const Freedom& freedom) {
  Tree amended = tree;
  const std::optional<Site> site = site_for(amendment, amended, freedom.grammar());
  if (!site) return;
  replace(*site, rebased(amendment.after, amendment.before, *site->node));
  const bool fits = size_of(amended) <= std::max(offspring_size_limit, size_of(tree));
  if (fits && freedom.permits(tree, amended)) tree = std::move(amended);
}

bool overlap(const Amendment& a, const Amendment& b) { return a.path == b.path; }

double evidence_for(const Amendment& amendment) {
  return amendment.probes < fewest_probes ? 0 : amendment.support / std::sqrt(amendment.probes);
}

bool is_carried(const Amendment& amendment) {
  const int growth =
      std::clamp(size_of(amendment.after) - size_of(amendment.before), -weighed_nodes, weighed_nodes);
  return evidence_for(amendment) > carrying_evidence + evidence_per_node * growth;
}

bool is_rejected(const Amendment& amendment) {
  return evidence_for(amendment) < rejecting_evidence ||
         (amendment.probes > most_probes && !is_carried(amendment));
}

}  // namespace drover::detail
