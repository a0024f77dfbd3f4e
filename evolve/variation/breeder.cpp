#include "evolve/variation/breeder.hpp"

#include <algorithm>
#include <array>

#include "evolve/variation/crossover.hpp"
#include "evolve/variation/growth.hpp"
#include "evolve/variation/mutation.hpp"
#include "evolve/variation/numbers.hpp"

namespace drover {
namespace {

constexpr int most_attempts = 100;

struct Variation {
  std::string_view name;
  int weight;
  int parents;
  void (*apply)(Tree& tree, const Tree& other, const Freedom& freedom, Random& random);
};

template <auto mutate>
constexpr Variation mutation(std::string_view name, int weight) {
  return {name, weight, 1, [](Tree& tree, const Tree&, const Freedom& freedom, Random& random) {
            mutate(tree, freedom, random);
          }};
}

constexpr std::array variations{
    Variation{"crossover", 8, 2,
              [](Tree& tree, const Tree& other, const Freedom& freedom, Random& random) {
                detail::cross_subtrees(tree, other, freedom, random);
              }},
    Variation{"blend", 10, 2,
              [](Tree& tree, const Tree& other, const Freedom&, Random& random) {
                detail::blend(tree, other, random);
              }},
    mutation<detail::mutate_subtree>("subtree", 12),
    mutation<detail::mutate_reset>("reset", 8),
    mutation<detail::mutate_point>("point", 20),
    mutation<detail::mutate_constant>("constant", 17),
    mutation<detail::mutate_list>("list", 10),
    mutation<detail::mutate_wrap>("wrap", 9),
    mutation<detail::mutate_term>("term", 20),
    mutation<detail::mutate_shrink>("shrink", 4),
    Variation{"growth", 2, 0,
              [](Tree& tree, const Tree&, const Freedom& freedom, Random& random) {
                tree = random_pipeline(freedom.grammar(), random);
              }},
};

const Variation& draw_variation(Random& random) {
  int total = 0;
  for (const Variation& variation : variations) total += variation.weight;
  double rest = detail::uniform(random) * total;
  return *std::find_if(variations.begin(), variations.end() - 1,
                       [&](const Variation& variation) { return (rest -= variation.weight) < 0; });
}

}  // namespace

Tree random_pipeline(const Grammar& grammar, Random& random) {
  // It leaves room to grow. A user's defaults may be too large for the limit, which then has to give way.
  for (int limit = offspring_size_limit / 2; limit < 2 * max_tree_nodes; limit += limit / 16) {
    Tree tree = detail::Grower(grammar, random).pipeline();
    if (detail::size_of(tree) <= limit && !find_fault(tree, grammar)) return tree;
  }
  return detail::Grower(grammar, random).symbol(root_place(grammar).type)->with_defaults();
}

Offspring breed(const Tree& parent, const Tree& other_parent, const Freedom& freedom, Random& random) {
  const int limit = std::max(offspring_size_limit, detail::size_of(parent));
  for (int attempt = 0; attempt < most_attempts; ++attempt) {
    const Variation& variation = draw_variation(random);
    if (variation.parents == 0 && !freedom.is_whole()) continue;
    Tree tree = parent;
    variation.apply(tree, other_parent, freedom, random);
    if (tree == parent || !freedom.permits(parent, tree)) continue;
    if (tree != other_parent && detail::size_of(tree) <= limit)
      return {std::move(tree), variation.name, variation.parents};
  }
  if (!freedom.is_whole()) return {parent, variations.front().name, 1};
  return {random_pipeline(freedom.grammar(), random), variations.back().name, 0};
}

}  // namespace drover
