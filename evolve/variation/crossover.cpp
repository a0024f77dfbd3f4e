#include "evolve/variation/crossover.hpp"

#include <algorithm>

#include "evolve/variation/growth.hpp"
#include "evolve/variation/sites.hpp"

namespace drover::detail {
constexpr int branching_percent = 25;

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
  if (donations.empty()) return;
  Tree part = *random.pick(donations).node;
  // Each parent may be the better one on some cases.
  if (!target.in_condition && random.percent(branching_percent))
    part = branch(Grower(grammar, random).condition(target.place.type.scope), std::move(part), *target.node);
  replace(target, std::move(part));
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

}  // namespace drover::detail
