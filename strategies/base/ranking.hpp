#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace drover {

/// The numbers below `count` by rising key. Ties keep their order, so every library gives the same one.
template <class Key>
std::vector<int> ranked(int count, Key key) {
  std::vector<decltype(key(0))> keys;
  keys.reserve(count);
  for (int index = 0; index < count; ++index) keys.push_back(key(index));
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](int a, int b) { return keys[a] != keys[b] ? keys[a] < keys[b] : a < b; });
  return order;
}

/// The `keep` items with the least keys, least first.
template <class Item, class Key>
std::vector<Item> best_of(const std::vector<Item>& items, const std::vector<Key>& keys, int keep) {
  std::vector<Item> best;
  for (const int index : ranked(static_cast<int>(keys.size()), [&](int i) { return keys[i]; })) {
    if (std::ssize(best) < keep && std::find(best.begin(), best.end(), items[index]) == best.end())
      best.push_back(items[index]);
  }
  return best;
}

}  // namespace drover
