#include "evolve/search/amendments.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "evolve/variation/breeder.hpp"
#include "evolve/variation/numbers.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {
namespace {

constexpr std::size_t most_differences = 3;

/// A larger part holds constants that the probes should go on tuning.
constexpr int largest_replaced_part = 32;

// In standard errors.
constexpr double carrying_evidence = 1.5;
constexpr double rejecting_evidence = -1;

constexpr int fewest_probes = 12;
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

double evidence_for(const Amendment& amendment) {
  return amendment.probes < fewest_probes ? 0 : amendment.support / std::sqrt(amendment.probes);
}

}  // namespace

std::vector<Amendment> amendments_between(const Tree& from, const Tree& to) {
  Path path;
  std::vector<Amendment> amendments;
  collect(from, to, path, amendments);
  if (amendments.size() > most_differences) return {};
  std::erase_if(amendments, [](const Amendment& one) { return size_of(one.before) > largest_replaced_part; });
  return amendments;
}

bool applies_to(const Amendment& amendment, Tree tree, const Grammar& grammar) {
  return site_for(amendment, tree, grammar).has_value();
}

void amend(Tree& tree, const Amendment& amendment, const Grammar& grammar) {
  Tree amended = tree;
  const std::optional<Site> site = site_for(amendment, amended, grammar);
  if (!site) return;
  replace(*site, amendment.after);
  const bool fits = size_of(amended) <= std::max(offspring_size_limit, size_of(tree));
  if (fits && !find_fault(amended, grammar)) tree = std::move(amended);
}

bool overlap(const Amendment& a, const Amendment& b) {
  const auto [in_a, in_b] = std::mismatch(a.path.begin(), a.path.end(), b.path.begin(), b.path.end());
  return in_a == a.path.end() || in_b == b.path.end();
}

bool is_carried(const Amendment& amendment) { return evidence_for(amendment) > carrying_evidence; }

bool is_rejected(const Amendment& amendment) {
  return evidence_for(amendment) < rejecting_evidence ||
         (amendment.probes > most_probes && !is_carried(amendment));
}

}  // namespace drover::detail
