#include "evolve/variation/crossover.hpp"

#include <algorithm>

#include "evolve/variation/sites.hpp"

namespace drover::detail {
namespace {

/// What has become of `part`, if it is `before`, one of its arguments or an item of one.
const Tree* successor_of(const Tree& part, const Tree& before, const Tree& current, bool is_top = true) {
  if (part == before) return &current;
  if (!same_shape(before, current) || !(is_top || before.is_list())) return nullptr;
  for (std::size_t index = 0; index < before.children.size(); ++index) {
    if (const Tree* found = successor_of(part, before.children[index], current.children[index], false))
      return found;
  }
  return nullptr;
}

}  // namespace

void cross_subtrees(Tree& tree, Tree donor, const Freedom& freedom, Random& random) {
  const Grammar& grammar = freedom.grammar();
  std::vector<Site> targets = freedom.sites_of(tree);
  if (random.percent(90)) std::erase_if(targets, [](const Site& site) { return site.node->is_constant(); });
  if (targets.empty()) return;
  const Site target = random.pick(targets);
  std::vector<Site> donations = sites_of(donor, grammar);
  std::erase_if(donations, [&](const Site& donation) {
    // A number means something only to its own parameter, unless it is a key.
    const bool is_foreign = donation.place.type.kind == number_kind &&
                            !grammar.rules_of(donation.place.type.scope).ranks &&
                            donation.place.parameter != target.place.parameter;
    return donation.place.type != target.place.type || is_foreign || *donation.node == *target.node;
  });
  if (!donations.empty()) replace(target, *random.pick(donations).node);
}

void blend(Tree& tree, const Tree& donor, Random& random) {
  if (tree.children.empty() || !same_shape(tree, donor)) {
    if (random.percent(50)) tree = donor;
    return;
  }
  for (std::size_t index = 0; index < tree.children.size(); ++index) {
    blend(tree.children[index], donor.children[index], random);
  }
}

Tree graft(const Tree& generalist, const Tree& specialist, const Tree& condition) {
  if (generalist == specialist) return generalist;
  Tree here = branch(condition, specialist, generalist);
  if (generalist.is_constant() || !same_shape(generalist, specialist)) return here;
  Tree below = generalist;
  for (std::size_t index = 0; index < below.children.size(); ++index) {
    below.children[index] = graft(generalist.children[index], specialist.children[index], condition);
  }
  return size_of(below) <= size_of(here) ? below : here;
}

Tree merge(const Tree& base, const Tree& mine, const Tree& theirs) {
  if (mine == base) return theirs;
  Tree merged = mine;
  if (base.is_list() && mine.is_list() && theirs.is_list() &&
      theirs.children.size() + 1 == base.children.size()) {
    const Tree& dropped =
        *std::mismatch(theirs.children.begin(), theirs.children.end(), base.children.begin()).second;
    const auto item = std::find(merged.children.begin(), merged.children.end(), dropped);
    if (item != merged.children.end()) merged.children.erase(item);
    return merged;
  }
  if (!same_shape(base, mine) || !same_shape(base, theirs)) return merged;
  for (std::size_t index = 0; index < merged.children.size(); ++index) {
    merged.children[index] = merge(base.children[index], mine.children[index], theirs.children[index]);
  }
  return merged;
}

Tree rebased(const Tree& after, const Tree& before, const Tree& current) {
  if (after.is_constant()) return after;
  if (const Tree* kept = successor_of(after, before, current)) return *kept;
  Tree tree{after.name, after.value, {}};
  for (const Tree& child : after.children) tree.children.push_back(rebased(child, before, current));
  return tree;
}

}  // namespace drover::detail
