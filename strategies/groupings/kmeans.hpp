#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/displacement.hpp"
#include "strategies/base/kinds.hpp"

namespace drover::primitives {

inline Grouping kmeans(const Number& clusters) {
  return [=](Context& context) {
    const std::vector<Robot>& robots = context.instance.robots;
    std::vector<Displacement> centres(clusters(context.features).rounded());
    for (Displacement& centre : centres) centre = displacement_of(context.random.pick(robots));
    Groups groups(robots.size());
    for (int pass = 0; pass < 8; ++pass) {
      std::vector<Displacement> sums(centres.size());
      std::vector<int> sizes(centres.size());
      for (std::size_t robot = 0; robot < robots.size(); ++robot) {
        const Displacement own = displacement_of(robots[robot]);
        const auto is_nearer = [&](Displacement a, Displacement b) {
          return detail::squared_gap(own, a) < detail::squared_gap(own, b);
        };
        const int group = groups[robot] =
            static_cast<int>(std::min_element(centres.begin(), centres.end(), is_nearer) - centres.begin());
        sums[group] = {sums[group].rows + own.rows, sums[group].columns + own.columns};
        ++sizes[group];
      }
      for (std::size_t group = 0; group < centres.size(); ++group) {
        if (sizes[group] > 0)
          centres[group] = {sums[group].rows / sizes[group], sums[group].columns / sizes[group]};
      }
      context.budget.charge(5 * std::ssize(robots) * std::ssize(centres));
    }
    return groups;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration kmeans_declaration = declare(
    "kmeans", kmeans,
    "Groups the robots by k-means on their displacements, the vectors from start to destination.",
    {number("clusters", "The number of clusters, k. Some may end up empty.", "2", {2, 6, Scale::integer})});
#endif

}  // namespace drover::primitives
