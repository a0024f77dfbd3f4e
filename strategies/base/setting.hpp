#pragma once

#include <algorithm>
#include <vector>

#include "strategies/base/wall_hints.hpp"

namespace drover {

/// Each robot's group. The groups in use are 0 and up.
using Groups = std::vector<int>;

inline int group_count(const Groups& groups) { return *std::max_element(groups.begin(), groups.end()) + 1; }

/// The choices that are made before any robot is routed.
struct Setting {
  Groups groups;
  std::vector<int> order;
  WallHints hints;
};

namespace detail {

/// The same groups, numbered from 0 in the order of their first robots.
inline Groups renumbered(Groups groups) {
  std::vector<int> seen;
  for (int& group : groups) {
    const auto index = std::find(seen.begin(), seen.end(), group) - seen.begin();
    if (index == std::ssize(seen)) seen.push_back(group);
    group = static_cast<int>(index);
  }
  return groups;
}

}  // namespace detail
}  // namespace drover
