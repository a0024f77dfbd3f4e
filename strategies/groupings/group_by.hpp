#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "strategies/base/kinds.hpp"
#include "strategies/base/ranking.hpp"

namespace drover::detail {

/// Robots whose keys follow one another.
struct KeyCluster {
  /// What joining the two adds to the squared deviations of the keys (Ward), in hundredths.
  std::int64_t cost_of_joining(const KeyCluster& next) const {
    const std::int64_t gap = (next.sum / next.size - sum / size) / 100;
    return gap * gap * size * next.size / (size + next.size);
  }

  std::int64_t size = 0;
  std::int64_t sum = 0;  ///< Of the raw keys.
};

}  // namespace drover::detail

namespace drover::primitives {

inline Grouping group_by(const RobotNumber& key, const Number& count) {
  return [=](Context& context) {
    std::vector<Fixed> keys(context.survey.robots.size());
    for (std::size_t robot = 0; robot < keys.size(); ++robot) keys[robot] = key(context.survey.robots[robot]);
    const std::vector<int> order = detail::ranked_by(keys);
    std::vector<detail::KeyCluster> clusters;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
      if (rank == 0 || keys[order[rank]] != keys[order[rank - 1]]) clusters.emplace_back();
      ++clusters.back().size;
      clusters.back().sum += keys[order[rank]].raw();
    }
    context.budget.charge(60 * std::ssize(keys) + 3 * std::ssize(clusters) * std::ssize(clusters));

    while (std::ssize(clusters) > std::max(1, count(context.features).rounded())) {
      const auto cost_at = [&](std::size_t i) { return clusters[i].cost_of_joining(clusters[i + 1]); };
      std::size_t best = 0;
      for (std::size_t i = 1; i + 1 < clusters.size(); ++i) best = cost_at(i) < cost_at(best) ? i : best;
      clusters[best].size += clusters[best + 1].size;
      clusters[best].sum += clusters[best + 1].sum;
      clusters.erase(clusters.begin() + static_cast<std::ptrdiff_t>(best) + 1);
    }

    // A group's number is its least key, where that can be.
    Groups groups(keys.size());
    auto robot = order.begin();
    int group = -1;
    for (const detail::KeyCluster& cluster : clusters) {
      group = std::max(group + 1, keys[*robot].rounded());
      for (int member = 0; member < cluster.size; ++member) groups[*robot++] = group;
    }
    return groups;
  };
}

#ifdef DROVER_CATALOGUE
inline const Declaration group_by_declaration = declare(
    "group_by", group_by,
    "Robots share a group if a formula gives them the same value, or values that lie close together.",
    {number("key", "The formula, which reads the robot's features.", "row_shift + column_shift",
            {-1000, 1000}),
     number("count", "The largest number of groups. The nearest values are merged until no more are left.",
            "2", {1, 12, Scale::integer})});
#endif

}  // namespace drover::primitives
