#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace drover {
namespace detail {

/// Apart from `ranked`, so that the sort is compiled once for each type of key and not for each caller.
template <class Key>
std::vector<int> ranked_by(const std::vector<Key>& keys) {
  std::vector<int> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](int a, int b) { return keys[a] != keys[b] ? keys[a] < keys[b] : a < b; });
  return order;
}

template <class Item>
void add_if_new(std::vector<Item>& items, const Item& item) {
  for (const Item& other : items) {
    if (other == item) return;
  }
  items.push_back(item);
}

}  // namespace detail

/// The numbers below `count` by rising key. Ties keep their order, so every library gives the same one.
template <class Key>
std::vector<int> ranked(int count, Key key) {
  std::vector<decltype(key(0))> keys(count);
  for (int index = 0; index < count; ++index) keys[index] = key(index);
  return detail::ranked_by(keys);
}

/// The `keep` items with the least keys, least first.
template <class Item, class Key>
std::vector<Item> best_of(const std::vector<Item>& items, const std::vector<Key>& keys, int keep) {
  std::vector<Item> best;
  for (const int index : detail::ranked_by(keys)) {
    if (std::ssize(best) < keep) detail::add_if_new(best, items[index]);
  }
  return best;
}

}  // namespace drover
